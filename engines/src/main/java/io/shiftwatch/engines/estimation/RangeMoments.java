package io.shiftwatch.engines.estimation;

import org.apache.commons.numbers.gamma.Erfc;

/** The mean, coefficient of variation and skewness of the range of standard normal values. */
record RangeMoments(double mean, double variation, double skewness) {
    private static final double STEP = 0.1;
    private static final int POINTS = 160;

    /** Integrates {@code P(range <= w) = n E[(Phi(X + w) - Phi(X))^(n - 1)]} by Simpson's rule. */
    static RangeMoments of(int n) {
        double[] cdf = new double[2 * POINTS + 1];
        double[] mass = new double[cdf.length];
        for (int i = 0; i < cdf.length; i++) {
            double x = (i - POINTS / 2.0) * STEP;
            cdf[i] = Erfc.value(-x / Math.sqrt(2)) / 2;
            mass[i] = STEP * Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
        }
        double first = 0;
        double second = 0;
        double third = 0;
        for (int j = 0; j <= POINTS; j++) {
            double beyond = 1;
            for (int i = 0; i <= POINTS; i++) {
                beyond -= n * mass[i] * Math.pow(cdf[i + j] - cdf[i], n - 1.0);
            }
            double part = beyond * STEP / 3 * (j == 0 || j == POINTS ? 1 : 2 + 2 * (j % 2));
            double w = j * STEP;
            first += part;
            second += 2 * w * part;
            third += 3 * w * w * part;
        }
        double variance = second - first * first;
        return new RangeMoments(
                first,
                Math.sqrt(variance) / first,
                (third - 3 * first * variance - first * first * first) / Math.pow(variance, 1.5));
    }
}
