package io.shiftwatch.charts.gewma;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * EWMAs of one standardized stream, with falling weights. For the weight r it holds {@code sum (1-r)^i z(n-i)} and that
 * sum's variance. Each loop runs across the filters with nothing carried between them, so that the JIT vectorises it.
 */
final class EwmaBank {
    /** After this many times 1/r samples a variance is within exp(-38) of its limit, which is below rounding. */
    private static final double SETTLING = 19;

    private final double[] weights;
    private final double[] sums;
    private final double[] variances;
    private final double[] scales;
    private final int initial;
    private int size;
    private int settled;

    /** Starts with the first {@code initial} of the weights in use. */
    EwmaBank(double[] weights, int initial) {
        this.weights = weights;
        this.sums = new double[weights.length];
        this.variances = new double[weights.length];
        this.scales = new double[weights.length];
        this.initial = initial;
        this.size = initial;
    }

    /** Takes the n-th sample. */
    void add(double z, long n) {
        double[] r = weights;
        double[] s = sums;
        double[] v = variances;
        int end = size;
        // 1 - r would round away the digits of a tiny weight.
        for (int j = 0; j < end; j++) {
            s[j] = s[j] - r[j] * s[j] + z;
        }
        for (int j = settled; j < end; j++) {
            double variance = v[j] - r[j] * (2 - r[j]) * v[j] + 1;
            v[j] = variance;
            scales[j] = 1 / Math.sqrt(variance);
        }
        settle(n);
    }

    private void settle(long n) {
        while (settled < size && (double) n * weights[settled] > SETTLING) {
            settled++;
        }
    }

    /** Brings the next weight into use, with the sum that it would have after these n samples. */
    void open(double sum, long n) {
        double r = weights[size];
        sums[size] = sum;
        variances[size] = -Math.expm1(2.0 * (double) n * Math.log1p(-r)) / (r * (2 - r));
        scales[size] = 1 / Math.sqrt(variances[size]);
        size++;
    }

    int size() {
        return size;
    }

    /** Returns a filter in its own standard deviations. */
    double value(int j) {
        return sums[j] * scales[j];
    }

    void clear() {
        size = initial;
        settled = 0;
        Arrays.fill(sums, 0, size, 0);
        Arrays.fill(variances, 0, size, 0);
        Arrays.fill(scales, 0, size, 0);
    }

    /** Returns the sums and then the variances. */
    DoubleStream save() {
        return DoubleStream.concat(Arrays.stream(sums, 0, size), Arrays.stream(variances, 0, size));
    }

    /** Reads the state of {@code count} filters after n samples, which begins at {@code state[from]}. */
    void load(double[] state, int from, int count, long n) {
        size = count;
        for (int j = 0; j < count; j++) {
            sums[j] = state[from + j];
            variances[j] = state[from + count + j];
            requireState(n == 0 ? sums[j] == 0 && variances[j] == 0 : variances[j] >= 1);
            scales[j] = n == 0 ? 0 : 1 / Math.sqrt(variances[j]);
        }
        settled = 0;
        settle(n);
    }

    static void requireState(boolean valid) {
        if (!valid) {
            throw new IllegalArgumentException("These numbers are not the state of this GEWMA chart");
        }
    }
}
