package io.shiftwatch.charts.gwmapoisson;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Limits;

/** The statistic of a {@link LinearChart}. It saves its value and its relative variance. */
final class LinearAverage implements CountAverage {
    /** Beyond any real count, yet far short of those that a run refuses. */
    private static final double HUGE = 1e50;

    private final double decay;
    private final double gain;
    private final double start;
    private final double centre;
    private final double unitSpread;
    /** The part of the relative variance that one sample leaves standing, and the part that it replaces. */
    private final double kept;

    private final double renewed;
    private double value;
    /** The variance, as a multiple of the long-run variance at exposure 1. */
    private double variance;

    LinearAverage(LinearChart chart, InControl inControl) {
        boolean exact = chart.limits() == Limits.EXACT;
        decay = 1 - chart.loss();
        gain = chart.gain();
        start = inControl.mean();
        centre = chart.centre(inControl);
        unitSpread = chart.spread(inControl);
        kept = exact ? decay * decay : 0;
        renewed = exact ? chart.loss() * (2 - chart.loss()) : 1;
        reset();
    }

    @Override
    public void add(double rate, double exposure) {
        value = decay * value + gain * rate;
        variance = kept * variance + renewed / exposure;
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public double centre() {
        return centre;
    }

    @Override
    public double spread() {
        return unitSpread * Math.sqrt(variance == 0 ? renewed : variance);
    }

    @Override
    public double settledSpread() {
        return isSettled() ? spread() : Double.NaN;
    }

    private boolean isSettled() {
        return kept * variance + renewed == variance;
    }

    @Override
    public int skipBetween(double lower, double upper, double[] counts, int from, int to) {
        if (!isSettled()) {
            return from;
        }
        double current = value;
        int i = from;
        for (; i < to; i++) {
            double count = counts[i];
            double next = decay * current + gain * count;
            if (!(next > lower && next < upper && count >= 0 && count < HUGE)) {
                break;
            }
            current = next;
        }
        value = current;
        return i;
    }

    @Override
    public void reset() {
        value = start;
        variance = 0;
    }

    @Override
    public double[] save() {
        return new double[] {value, variance};
    }

    @Override
    public void restore(double[] state) {
        CountAverage.requireState(state.length == 2 && state[1] >= 0);
        value = state[0];
        variance = state[1];
    }
}
