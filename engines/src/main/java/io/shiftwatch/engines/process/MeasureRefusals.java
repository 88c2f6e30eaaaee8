package io.shiftwatch.engines.process;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;

/** Says why a chart's measure cannot be taken of some data, and what would work. */
public final class MeasureRefusals {
    private MeasureRefusals() {}

    /** Refuses counts. */
    public static ShiftwatchException ofCounts(Spec<Chart> chart) {
        return ShiftwatchException.badInput(
                chart.id() + " is a chart for measurements: the spread of counts follows from"
                        + " their mean. Use a chart for the level, such as ewma, or a process such as normal.");
    }

    /** Refuses a subgroup that is too small. The remedy lacks its full stop. */
    public static ShiftwatchException ofCount(Spec<Chart> chart, int count, String remedy) {
        return ShiftwatchException.badInput(chart.id() + " needs subgroups of "
                + ChartType.of(chart).measure().orElseThrow().leastCount() + " or more values, not "
                + (count == 1 ? "a single value" : count) + ". " + remedy
                + ", or use a chart that takes single values, such as moving-range or variance-ewma.");
    }
}
