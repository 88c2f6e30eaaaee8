package io.shiftwatch.charts.ewma;

import java.util.Arrays;
import java.util.List;

/**
 * The arithmetic of EWMAs in series, on data with mean 0 and variance 1. The sum of the squared impulse response is the
 * last entry of the stages' covariance matrix P, which a recursion gives without keeping any history. With
 * {@code d = 1 - lambda}, and C(i, j) the covariance of the new stage i with the old stage j:
 *
 * <pre>
 * C(i, j)     = d(i) P(i, j) + lambda(i) C(i-1, j)        C(0, j)     = 0
 * new P(i, j) = d(j) C(i, j) + lambda(j) new P(i, j-1)    new P(i, 0) = lambda(1) ... lambda(i) / size
 * </pre>
 *
 * <p>Every term is positive, so equal or nearly equal weights lose no digits, as closed forms do.
 */
final class EwmaCascade {
    /** A smaller stage is set to 0, before it decays into the subnormal numbers, where arithmetic is slow. */
    private static final double LEAST_STAGE = 1e-250;

    private final double[] weights;
    private final double limitingVariance;

    /** Leaves out stages of weight 1, which change nothing. */
    EwmaCascade(List<Double> lambdas) {
        this.weights = lambdas.stream()
                .mapToDouble(Double::doubleValue)
                .filter(weight -> weight < 1)
                .toArray();
        this.limitingVariance = stationaryVariance(weights);
    }

    /** Solves the recursion for {@code new P = P}, one entry after another. */
    private static double stationaryVariance(double[] weights) {
        double[] lagged = new double[weights.length];
        double gain = 1;
        double entry = 1;
        for (double row : weights) {
            gain *= row;
            entry = gain;
            for (int j = 0; j < weights.length; j++) {
                double column = weights[j];
                entry = ((1 - column) * row * lagged[j] + column * entry) / (row + column * (1 - row));
                lagged[j] = (1 - row) * entry + row * lagged[j];
            }
        }
        return entry;
    }

    int stages() {
        return weights.length;
    }

    double weight(int stage) {
        return weights[stage];
    }

    /** Returns the weight that the last stage gives the newest sample. */
    double gain() {
        return Arrays.stream(weights).reduce(1, (product, weight) -> product * weight);
    }

    double limitingVariance() {
        return limitingVariance;
    }

    /** Moves every stage by one sample. */
    void smooth(double[] stages, double deviation) {
        double input = deviation;
        for (int i = 0; i < weights.length; i++) {
            input = (1 - weights[i]) * stages[i] + weights[i] * input;
            stages[i] = Math.abs(input) < LEAST_STAGE ? 0 : input;
        }
    }

    /** Moves P, stored by rows, by one sample, and tells whether it changed. {@code lagged} is room for a row of C. */
    boolean propagate(double[] covariance, double[] lagged, double size) {
        Arrays.fill(lagged, 0);
        boolean changed = false;
        double withSample = 1 / size;
        int at = 0;
        for (double row : weights) {
            withSample *= row;
            double entry = withSample;
            for (int j = 0; j < weights.length; j++, at++) {
                lagged[j] = (1 - row) * covariance[at] + row * lagged[j];
                entry = (1 - weights[j]) * lagged[j] + weights[j] * entry;
                changed |= entry != covariance[at];
                covariance[at] = entry;
            }
        }
        return changed;
    }
}
