package io.shiftwatch.app;

import java.util.SplittableRandom;

/** Rows of {@code y = 10 + e - 0.5 e' + 0.3 e'' + 2 a - b}, where a is itself autocorrelated. */
final class MaxRows {
    /** The a and b of the last row. */
    final double[] x = new double[2];

    private final SplittableRandom random;
    private final boolean skewed;
    private double last;
    private double before;

    MaxRows(long seed, boolean skewed) {
        this.random = new SplittableRandom(seed);
        this.skewed = skewed;
        next();
        next();
    }

    double next() {
        x[0] = 0.7 * x[0] + random.nextGaussian();
        x[1] = 5 + random.nextGaussian();
        double noise = skewed ? random.nextExponential() : random.nextGaussian();
        double y = 10 + noise - 0.5 * last + 0.3 * before + 2 * x[0] - x[1];
        before = last;
        last = noise;
        return y;
    }
}
