package io.shiftwatch.charts.modifiedewma;

import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Signal;
import java.util.Arrays;

/** The statistic of a {@link ModifiedEwma}. It is kept as a distance from the mean, so a large mean costs no digits. */
abstract class ModifiedRun implements ChartRun {
    final double mean;

    private final InControl inControl;
    private final double lambda;
    private final double k;
    private final double initialOffset;
    private final double initialPrevious;

    private double offset;
    private double previous;
    private double size = 1;

    ModifiedRun(ModifiedEwma chart, InControl inControl) {
        this.inControl = inControl;
        this.mean = inControl.mean();
        this.lambda = chart.lambda();
        this.k = chart.k();
        this.initialOffset = chart.startValue(inControl) - mean;
        this.initialPrevious = chart.previousValue(inControl) - mean;
        this.offset = initialOffset;
        this.previous = initialPrevious;
    }

    /** Returns what the chart says of the current statistic. */
    abstract Signal signal();

    /** Returns the statistic less the mean. */
    final double offset() {
        return offset;
    }

    /** Returns the size of the last sample. */
    final double size() {
        return size;
    }

    @Override
    public final Signal update(double value, double sampleSize) {
        inControl.deviation(value, sampleSize);
        double sample = value - mean;
        offset = (1 - lambda) * offset + (lambda * sample + k * (sample - previous));
        previous = sample;
        size = sampleSize;
        return signal();
    }

    @Override
    public final double statistic() {
        return mean + offset;
    }

    @Override
    public final void reset() {
        offset = initialOffset;
        previous = initialPrevious;
        size = 1;
    }

    @Override
    public final double[] save() {
        return new double[] {offset, previous, size};
    }

    @Override
    public final void restore(double[] state) {
        if (state.length != 3 || !Arrays.stream(state).allMatch(Double::isFinite) || state[2] <= 0) {
            throw new IllegalArgumentException("These numbers are not a saved state of this chart");
        }
        offset = state[0];
        previous = state[1];
        size = state[2];
    }
}
