package io.shiftwatch.charts.gewma;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** EWMAs of one standardized stream, with falling weights. For the weight r it holds {@code sum (1-r)^i z(n-i)}. */
final class EwmaBank {
    private final FilterWeights weights;
    private final double[] sums;
    private final int initial;
    private int size;
    private long samples;

    /** Has room for {@code most} of the weights, and starts with the first {@code initial} in use. */
    EwmaBank(FilterWeights weights, int most, int initial) {
        this.weights = weights;
        this.sums = new double[most];
        this.initial = initial;
        this.size = initial;
    }

    /** Takes the n-th sample. Nothing is carried from one filter to the next, so that the JIT vectorises the loop. */
    void add(double z, long n) {
        double[] r = weights.weights;
        double[] s = sums;
        int end = size;
        // 1 - r would round away the digits of a tiny weight.
        for (int j = 0; j < end; j++) {
            s[j] = s[j] - r[j] * s[j] + z;
        }
        samples = n;
    }

    /** Brings the next weight into use, with the sum that it would have by now. */
    void open(double sum) {
        sums[size++] = sum;
    }

    int size() {
        return size;
    }

    /** Writes the first so many filters, each in its own standard deviations. */
    void read(double[] values, int count) {
        double[] tabled = FilterWeights.isTabled(samples) ? weights.scalesAtMost(samples, count) : null;
        for (int j = 0; j < count; j++) {
            values[j] = sums[j] * (tabled == null ? weights.scale(j, samples) : tabled[j]);
        }
    }

    /** Returns true only if the first so many filters are nearer to 0 than a level. */
    boolean surelyWithin(double level, int count) {
        double[] scales = weights.scalesAtMost(samples, count);
        double[] s = sums;
        for (int j = 0; j < count; j++) {
            if (Math.abs(s[j] * scales[j]) >= level) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns at least the largest distance from 0 of the filters from the third on. It returns infinity if a second
     * difference of their values, at scales that are slightly too large, reaches {@code bend}.
     */
    double furthestIfSmooth(double bend) {
        int end = size;
        double[] scales = weights.scalesAtMost(samples, end);
        double[] s = sums;
        double previous = s[1] * scales[1];
        double slope = previous - s[0] * scales[0];
        // The bits of positive numbers rise with them, and a maximum of integers is far cheaper.
        int furthest = 0;
        for (int j = 2; j < end; j++) {
            double value = s[j] * scales[j];
            double step = value - previous;
            if (Math.abs(step - slope) >= bend) {
                return Double.POSITIVE_INFINITY;
            }
            furthest = Math.max(furthest, (int) (Double.doubleToRawLongBits(value) >> 32) & Integer.MAX_VALUE);
            previous = value;
            slope = step;
        }
        return Double.longBitsToDouble((furthest + 1L) << 32);
    }

    void clear() {
        size = initial;
        samples = 0;
        Arrays.fill(sums, 0, size, 0);
    }

    /** Returns the sums and then their variances. */
    DoubleStream save() {
        return DoubleStream.concat(
                Arrays.stream(sums, 0, size), IntStream.range(0, size).mapToDouble(j -> weights.variance(j, samples)));
    }

    /** Reads the state of {@code count} filters after n samples, which begins at {@code state[from]}. */
    void load(double[] state, int from, int count, long n) {
        size = count;
        samples = n;
        for (int j = 0; j < count; j++) {
            sums[j] = state[from + j];
            double variance = state[from + count + j];
            requireState(n == 0 ? sums[j] == 0 && variance == 0 : variance >= 1);
        }
    }

    static void requireState(boolean valid) {
        if (!valid) {
            throw new IllegalArgumentException("These numbers are not the state of this GEWMA chart");
        }
    }
}
