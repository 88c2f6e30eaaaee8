package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Lanes;
import io.shiftwatch.api.Limits;
import java.util.Arrays;
import java.util.Optional;

/**
 * A run of an {@link Ewma}. It keeps the discounted sum {@code (Z - mean) / (lambda sd)}, so that neither a large mean
 * nor a small weight costs any digits.
 */
final class EwmaRun extends BandRun implements Lanes.Source {
    /** A smaller sum is set to 0, before it decays into the subnormal numbers, where arithmetic is slow. */
    private static final double LEAST_SUM = 1e-200;

    /** A smaller head start no longer changes the limits. */
    private static final double LEAST_HEAD_START = 0x1p-54;

    private final double lambda;
    private final double decay;
    private final double longRunVariance;
    private final boolean exact;
    private final double initialHeadStart;
    private final double initialSum;

    private double sum;
    private double variance;
    private double headStart;
    /** The sum at which the score is 1. */
    private double width;

    EwmaRun(InControl inControl, LimitBand band, double lambda, Limits limits, double headStart, double initialSum) {
        super(inControl, band);
        this.lambda = lambda;
        this.decay = 1 - lambda;
        this.longRunVariance = 1 / (lambda * (2 - lambda));
        this.exact = limits == Limits.EXACT;
        this.initialHeadStart = headStart;
        this.initialSum = initialSum;
        reset();
    }

    @Override
    void advance(double value, double size) {
        double next = decay * sum + inControl.deviation(value, size);
        double nextHeadStart = decay * headStart;
        set(
                Math.abs(next) < LEAST_SUM ? 0 : next,
                nextVariance(size),
                nextHeadStart < LEAST_HEAD_START ? 0 : nextHeadStart);
    }

    private double nextVariance(double size) {
        return exact ? decay * decay * variance + 1 / size : Math.min(longRunVariance / size, Double.MAX_VALUE);
    }

    private void set(double newSum, double newVariance, double newHeadStart) {
        sum = newSum;
        variance = newVariance;
        headStart = newHeadStart;
        width = Math.sqrt(newVariance) * (1 - newHeadStart);
    }

    @Override
    int skipQuiet(double level, double[] values, int from, int to) {
        if (headStart != 0 || nextVariance(1) != variance || width == 0) {
            return from;
        }
        double mean = inControl.mean();
        double sd = inControl.sd();
        boolean unitSd = sd == 1;
        double low = band.quietAbove(level * width);
        double high = band.quietBelow(level * width);
        double current = sum;
        int i = from;
        for (; i < to; i++) {
            double next = decay * current + (unitSd ? values[i] - mean : (values[i] - mean) / sd);
            if (!(next > low && next < high)) {
                break;
            }
            current = next;
        }
        sum = Math.abs(current) < LEAST_SUM ? 0 : current;
        return i;
    }

    @Override
    public Optional<Lanes> lanes(int count) {
        // Lanes do not set a vanishing sum to 0, which only a limit as small could tell.
        return exact || initialHeadStart != 0 || initialSum != 0 || band.limit() < Math.sqrt(LEAST_SUM)
                ? Optional.empty()
                : Optional.of(new EwmaLanes(inControl, band, decay, nextVariance(1), count));
    }

    @Override
    double standardized() {
        return sum == 0 ? 0 : sum / width;
    }

    @Override
    double spread() {
        return inControl.sd() * (lambda * width);
    }

    @Override
    public double statistic() {
        return inControl.mean() + inControl.sd() * (lambda * sum);
    }

    @Override
    public void reset() {
        set(initialSum, exact ? 0 : nextVariance(1), initialHeadStart);
    }

    @Override
    public double[] save() {
        return new double[] {sum, variance, headStart};
    }

    @Override
    public void restore(double[] state) {
        requireState(state.length == 3
                && Arrays.stream(state).allMatch(Double::isFinite)
                && state[1] >= 0
                && state[2] >= 0
                && state[2] <= initialHeadStart);
        set(state[0], state[1], state[2]);
    }
}
