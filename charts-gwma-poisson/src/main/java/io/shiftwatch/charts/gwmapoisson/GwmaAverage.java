package io.shiftwatch.charts.gwmapoisson;

import io.shiftwatch.api.InControl;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The statistic of a {@link GwmaChart}. It saves its value and variance, then the sum over deviations, then, for exact
 * limits, the sum over reciprocal exposures.
 */
final class GwmaAverage implements CountAverage {
    private static final int HEADER = 2;

    private final double mean;
    private final double sd;
    private final double sumOfSquares;
    private final double newestSquare;
    private final Convolution deviations;
    private final @Nullable Convolution variances;
    private double value;
    /** The variance, as a multiple of that of one count. */
    private double variance;

    GwmaAverage(AgeWeights weights, @Nullable AgeWeights squares, double sumOfSquares, InControl inControl) {
        this.mean = inControl.mean();
        this.sd = inControl.sd();
        this.sumOfSquares = sumOfSquares;
        this.newestSquare = weights.recent[0] * weights.recent[0];
        this.deviations = new Convolution(weights);
        this.variances = squares == null ? null : new Convolution(squares);
        reset();
    }

    @Override
    public void add(double rate, double exposure) {
        // Counts are never negative, so neither is their average; rounding must not take it past a lower bound of 0.
        value = Math.max(0, mean + deviations.add(rate - mean));
        double reciprocal = 1 / exposure;
        variance = variances == null
                ? sumOfSquares * reciprocal
                : Math.max(newestSquare * reciprocal, variances.add(reciprocal));
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public double centre() {
        return mean;
    }

    @Override
    public double spread() {
        return sd * Math.sqrt(variance);
    }

    @Override
    public void reset() {
        value = mean;
        deviations.reset();
        variance = sumOfSquares;
        if (variances != null) {
            variances.reset();
            variance = newestSquare;
        }
    }

    @Override
    public double[] save() {
        return Stream.of(
                        new double[] {value, variance},
                        deviations.save(),
                        variances == null ? new double[0] : variances.save())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    @Override
    public void restore(double[] state) {
        CountAverage.requireState(state.length > HEADER && state[1] > 0);
        int length = deviations.savedLength(state[HEADER]);
        CountAverage.requireState(state.length == HEADER + (variances == null ? 1 : 2) * length);
        if (variances != null) {
            CountAverage.requireState(state[HEADER + length] == state[HEADER]);
            variances.restore(state, HEADER + length);
        }
        deviations.restore(state, HEADER);
        value = state[0];
        variance = state[1];
    }
}
