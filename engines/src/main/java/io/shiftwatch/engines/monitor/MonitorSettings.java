package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessModel;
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

    /** Returns settings for a chart, with or without its limit, on data that follow a process while in control. */
    public static MonitorSettings of(Spec<Chart> chart, Spec<ProcessModel> process) {
        return new MonitorSettings(chart, process, OptionalDouble.empty(), OptionalInt.empty(), null);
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
        return new MonitorSettings(chart, process, arl0, OptionalInt.of(samples), null);
    }

    /** Gives the in-control mean and standard deviation of one observation, in place of a baseline. */
    public MonitorSettings withKnown(double mean, double sd) {
        return new MonitorSettings(chart, process, arl0, OptionalInt.empty(), InControl.of(mean, sd));
    }

    /** Returns the chart as it was given. */
    public Spec<Chart> chart() {
        return chart;
    }

    /** Returns the process. */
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
