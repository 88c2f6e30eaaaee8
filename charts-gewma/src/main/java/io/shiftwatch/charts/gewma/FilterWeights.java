package io.shiftwatch.charts.gewma;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Falling EWMA weights, with what follows from them alone. After n samples, the sum {@code sum (1-r)^i z(n-i)} has the
 * variance {@code (1 - (1-r)^(2n)) / (r (2-r))}. Its scale is the reciprocal of its standard deviation.
 */
final class FilterWeights {
    /** A row of scales serves every n with the same six leading bits, so it is at most 1.6% too large. */
    private static final int BITS = 5;

    /** Below this, the exponential is lost in rounding beside 1. */
    private static final double SETTLED = -38;

    final double[] weights;

    private final double[] logDecays;
    private final double[] limitingScales;
    private final AtomicReferenceArray<double[]> rows = new AtomicReferenceArray<>(Long.SIZE << BITS);

    FilterWeights(double[] weights) {
        this.weights = weights;
        this.logDecays = Arrays.stream(weights).map(r -> 2 * Math.log1p(-r)).toArray();
        this.limitingScales =
                Arrays.stream(weights).map(r -> Math.sqrt(r * (2 - r))).toArray();
    }

    double variance(int j, long n) {
        return n == 0 ? 0 : Math.max(1, 1 / Math.pow(scale(j, n), 2));
    }

    double scale(int j, long n) {
        if (n <= 1) {
            return (double) n;
        }
        double exponent = (double) n * logDecays[j];
        return exponent < SETTLED ? limitingScales[j] : limitingScales[j] / Math.sqrt(1 - Math.exp(exponent));
    }

    /** Tells whether {@link #scalesAtMost} are the scales themselves. */
    static boolean isTabled(long n) {
        return n <= 2 << BITS;
    }

    /** Returns upper bounds on the first so many scales, which spare a screen the roots. */
    double[] scalesAtMost(long n, int count) {
        int dropped = Math.max(0, Long.SIZE - 1 - BITS - Long.numberOfLeadingZeros(n));
        int index = (dropped << BITS) + (int) (n >> dropped);
        double[] row = rows.get(index);
        if (row == null || row.length < count) {
            row = new double[count];
            for (int j = 0; j < count; j++) {
                row[j] = scale(j, n >> dropped << dropped);
            }
            rows.set(index, row);
        }
        return row;
    }
}
