package io.shiftwatch.analysis;

import io.shiftwatch.api.Internal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;

/** A classic chart of one stage, with limits at three standard deviations. Immutable. */
public final class StageChart {
    private final String id;
    private final String name;
    private final double centre;
    private final OptionalDouble lower;
    private final OptionalDouble upper;
    private final List<ChartSignal> signals;
    private final IntFunction<double[]> readings;

    StageChart(
            String id,
            String name,
            double centre,
            OptionalDouble lower,
            OptionalDouble upper,
            List<ChartSignal> signals,
            IntFunction<double[]> readings) {
        this.id = id;
        this.name = name;
        this.centre = centre;
        this.lower = lower;
        this.upper = upper;
        this.signals = List.copyOf(signals);
        this.readings = readings;
    }

    /** Returns the id of the chart that was run, such as {@code run-rules} or {@code s}. */
    public String id() {
        return id;
    }

    /** Returns its classic name: I, MR, X-bar, R, S, p, np, u or c, with a prime after Laney's. */
    public String name() {
        return name;
    }

    /** Returns its centre line, or the mean of one that varies. */
    public double centre() {
        return centre;
    }

    /** Returns its lower limit, unless that varies by sample. */
    public OptionalDouble lower() {
        return lower;
    }

    /** Returns its upper limit, unless that varies by sample. */
    public OptionalDouble upper() {
        return upper;
    }

    /** Returns the samples at which a rule fired. */
    public List<ChartSignal> signals() {
        return signals;
    }

    /** Returns the statistic, lower limit, centre and upper limit at a sample of the stage. All are NaN where there is no point. */
    @Internal
    public double[] at(int index) {
        return readings.apply(index);
    }
}
