package io.shiftwatch.app.runlength;

import io.shiftwatch.api.Estimation;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.Spec;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.engines.monitor.ChartedSamples;
import io.shiftwatch.engines.monitor.MonitorSettings;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say from what baseline the chart's mean and standard deviation are estimated. */
final class BaselineOptions {

    @Option(
            names = "--baseline",
            paramLabel = "M",
            description = "The mean and sd are estimated from M samples. Average over all such baselines.")
    private @Nullable Integer samples;

    @Option(
            names = "--subgroup-size",
            paramLabel = "N",
            description = "Chart subgroups of N values. A shift is in the sds of their mean (default: 1).")
    private @Nullable Integer subgroupSize;

    @Option(
            names = "--sigma",
            paramLabel = "ID",
            description = "The sd's estimator: pooled, range, moving-range or sd"
                    + " (default: pooled for subgroups, else moving-range).")
    private @Nullable String sigma;

    boolean isGiven() {
        return samples != null;
    }

    SampledData data(Spec<ProcessModel> process) {
        int size = samples != null || subgroupSize == null ? 1 : subgroupSize;
        return new SampledData(process, ChartedSamples.checkedSize(size));
    }

    Optional<Estimation> estimation(Spec<ProcessModel> process) {
        if (samples == null) {
            if (sigma != null) {
                throw ShiftwatchException.badInput(
                        "--sigma describes a baseline. Add --baseline, such as --baseline 50.");
            }
            return Optional.empty();
        }
        if (sigma != null && MonitorSettings.isOfCounts(process)) {
            throw ShiftwatchException.badInput(
                    "The sd of " + process.id() + " counts follows from their mean. Leave out --sigma.");
        }
        int size = subgroupSize == null ? 1 : subgroupSize;
        return Optional.of(Estimation.of(samples, size, sigma == null ? Sigma.defaultFor(size) : Sigma.parse(sigma)));
    }

    static String describe(Estimation baseline, ProcessModel process) {
        return process.isCount()
                ? baseline.samples() + " counts"
                : baseline + ", with the " + baseline.sigma() + " estimator";
    }

    static Json json(Estimation baseline, ProcessModel process) {
        return new Json()
                .put("size", baseline.samples())
                .put("subgroupSize", baseline.subgroupSize())
                .put("sigma", process.isCount() ? null : baseline.sigma().id());
    }
}
