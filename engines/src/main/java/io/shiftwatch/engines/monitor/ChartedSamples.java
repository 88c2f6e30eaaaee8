package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.process.SubgroupMeans;
import io.shiftwatch.engines.process.Subgroups;

/** Describes subgroups to the engines, as a monitor would give them to a chart. */
public final class ChartedSamples {
    private static final Range SIZES = Range.atLeast(1).atMost(10_000);

    private ChartedSamples() {}

    /** Returns a subgroup size, or refuses it as bad input. */
    @Internal
    public static int checkedSize(int size) {
        SIZES.check("The subgroup size", size);
        return size;
    }

    /** Returns the process that stands for subgroups of this size, in a request about this chart. A shift is then in
     * the standard deviations of their mean.
     */
    public static Spec<ProcessModel> of(Spec<Chart> chart, Spec<ProcessModel> process, int size) {
        if (checkedSize(size) == 1) {
            return process;
        }
        return ChartType.of(chart).measure().isPresent()
                ? Subgroups.of(process, size)
                : SubgroupMeans.charted(
                        process,
                        size,
                        new ChartProbe(chart).dependsOnUnits(process.create().isCount()));
    }
}
