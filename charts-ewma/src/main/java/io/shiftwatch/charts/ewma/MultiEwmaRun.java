package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Limits;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * A run of a {@link MultiEwma} with k stages, each kept as {@code (Z - mean) / sd}. A sample costs k steps, and k^2 more
 * while exact limits are still moving.
 */
final class MultiEwmaRun extends BandRun {
    private final EwmaCascade cascade;
    private final boolean exact;
    private final double[] stages;
    /** The stages' covariances under exact limits; under fixed ones, the last stage's variance alone. */
    private final double[] covariance;

    private final double[] scratch;
    /** The size of a sample that is known to leave the covariances as they are, or 0. */
    private double settledSize;

    private double width;

    MultiEwmaRun(InControl inControl, LimitBand band, EwmaCascade cascade, Limits limits) {
        super(inControl, band);
        this.cascade = cascade;
        this.exact = limits == Limits.EXACT;
        this.stages = new double[cascade.stages()];
        this.covariance = new double[exact ? stages.length * stages.length : 1];
        this.scratch = new double[stages.length];
        reset();
    }

    @Override
    void advance(double value, double size) {
        cascade.smooth(stages, inControl.deviation(value, size));
        if (size == settledSize) {
            return;
        }
        if (exact) {
            moveLimits(cascade.propagate(covariance, scratch, size) ? 0 : size);
        } else {
            covariance[0] = cascade.limitingVariance() / size;
            moveLimits(size);
        }
    }

    private void moveLimits(double newSettledSize) {
        settledSize = newSettledSize;
        width = Math.sqrt(covariance[covariance.length - 1]);
    }

    @Override
    int skipQuiet(double level, double[] values, int from, int to) {
        return from;
    }

    @Override
    double standardized() {
        double last = stages[stages.length - 1];
        return last == 0 ? 0 : last / width;
    }

    @Override
    double spread() {
        return inControl.sd() * width;
    }

    @Override
    public double statistic() {
        return inControl.mean() + inControl.sd() * stages[stages.length - 1];
    }

    @Override
    public void reset() {
        Arrays.fill(stages, 0);
        Arrays.fill(covariance, exact ? 0 : cascade.limitingVariance());
        moveLimits(0);
    }

    @Override
    public double[] save() {
        return DoubleStream.concat(Arrays.stream(stages), Arrays.stream(covariance))
                .toArray();
    }

    @Override
    public void restore(double[] state) {
        requireState(state.length == stages.length + covariance.length
                && Arrays.stream(state).allMatch(Double::isFinite)
                && Arrays.stream(state, stages.length, state.length).allMatch(entry -> entry >= 0));
        System.arraycopy(state, 0, stages, 0, stages.length);
        System.arraycopy(state, stages.length, covariance, 0, covariance.length);
        moveLimits(0);
    }
}
