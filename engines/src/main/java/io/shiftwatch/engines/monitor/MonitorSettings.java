package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.BaselineData;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ProcessFit;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.baseline.Baseline;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** How to watch a stream. Immutable; each method that returns new settings refuses an invalid value as bad input. */
public final class MonitorSettings {
    /** The in-control ARL that a chart without a limit is designed for, unless another is set. */
    public static final double DEFAULT_ARL0 = 370;

    private final Spec<Chart> chart;
    private final Spec<ProcessModel> process;
    private final OptionalDouble arl0;
    private final OptionalInt baseline;
    private final @Nullable InControl known;

    private MonitorSettings(
            Spec<Chart> chart,
            Spec<ProcessModel> process,
            OptionalDouble arl0,
            OptionalInt baseline,
            @Nullable InControl known) {
        this.chart = chart;
        this.process = process;
        this.arl0 = arl0;
        this.baseline = baseline;
        this.known = known;
    }

    /**
     * Returns settings for a chart, with or without its limit, on data that follow a process while in control. A
     * complete process of counts, such as {@code poisson:mean=4}, gives the mean and sd, so it takes no baseline.
     */
    public static MonitorSettings of(Spec<Chart> chart, Spec<ProcessModel> process) {
        boolean counts = isOfCounts(process);
        if (!counts && chart.type() instanceof ChartType type && type.needsCounts()) {
            throw ShiftwatchException.badInput(type + " is a chart for counts, but " + process + " is not a process of"
                    + " counts. Choose one that is, such as poisson, or a chart for measurements, such as ewma.");
        }
        InControl known =
                counts && neededFit(process).isEmpty() ? process.create().inControl() : null;
        return new MonitorSettings(chart, process, OptionalDouble.empty(), OptionalInt.empty(), known);
    }

    /** Tells whether a process, whose spec may await a baseline, is one of counts. */
    @Internal
    public static boolean isOfCounts(Spec<ProcessModel> process) {
        return (process.type() instanceof ProcessType type && type.isForCounts())
                || (neededFit(process).isEmpty() && process.create().isCount());
    }

    static Optional<ProcessFit> neededFit(Spec<ProcessModel> process) {
        return process.type() instanceof ProcessType type
                ? type.fit().filter(fit -> fit.isNeeded(process))
                : Optional.empty();
    }

    /** Sets the average number of samples to a false alarm that a chart without a limit is designed for. */
    public MonitorSettings withArl0(double samples) {
        double checked = DesignRequest.of(chart, process, samples).arl0();
        return new MonitorSettings(chart, process, OptionalDouble.of(checked), baseline, known);
    }

    /** Estimates the mean and standard deviation from the first samples, in place of any that were given. */
    public MonitorSettings withBaseline(int samples) {
        if (samples < 2) {
            throw ShiftwatchException.badInput("A baseline of " + samples + " is too short: it takes at least 2 samples"
                    + " to see how much they vary, and " + Baseline.USUAL_LEAST + " or more are better.");
        }
        if (isOfCounts(process) && neededFit(process).isEmpty()) {
            throw ShiftwatchException.badInput(
                    process + " already sets the in-control mean. Give either that mean or a baseline, not both.");
        }
        return new MonitorSettings(chart, process, arl0, OptionalInt.of(samples), null);
    }

    /** Gives the in-control mean and standard deviation of one observation, in place of a baseline. */
    public MonitorSettings withKnown(double mean, double sd) {
        InControl given = InControl.of(mean, sd);
        return new MonitorSettings(chart, completed(mean), arl0, OptionalInt.empty(), given);
    }

    /** Gives the in-control mean of counts, in place of a baseline. Their standard deviation follows from it. */
    public MonitorSettings withKnownMean(double mean) {
        if (!isOfCounts(process)) {
            throw ShiftwatchException.badInput(
                    "The mean alone will do only for counts. Give the sd too, or a process such as poisson.");
        }
        Spec<ProcessModel> complete = completed(Range.above(0).check("The mean of counts", mean));
        InControl implied = complete.create().inControl();
        if (neededFit(process).isEmpty() && implied.mean() != mean) {
            throw ShiftwatchException.badInput(
                    "The mean is given twice, as " + Numbers.exact(mean) + " and by " + process + ". Keep one.");
        }
        return new MonitorSettings(chart, complete, arl0, OptionalInt.empty(), implied);
    }

    private Spec<ProcessModel> completed(double mean) {
        return neededFit(process)
                .map(fit -> fit.complete(process, BaselineData.of(0, mean)))
                .orElse(process);
    }

    /** Returns the chart as it was given. */
    public Spec<Chart> chart() {
        return chart;
    }

    /** Returns the process, which may leave parameters to be fitted to the baseline. */
    public Spec<ProcessModel> process() {
        return process;
    }

    /** Returns the target in-control ARL, if one was set. */
    public OptionalDouble arl0() {
        return arl0;
    }

    /** Returns the baseline's length, if one was set. */
    public OptionalInt baseline() {
        return baseline;
    }

    /** Returns the in-control mean and standard deviation, if they were given. */
    public Optional<InControl> known() {
        return Optional.ofNullable(known);
    }
}
