package io.shiftwatch.engines.exact;

import java.util.Arrays;

/** Plain loops over vectors, in forms that the JIT compiler vectorises or the processor overlaps. */
final class Vectors {
    private Vectors() {}

    /** Adds {@code factor * source} to {@code target}, from an index on. */
    static void addScaled(double[] target, double factor, double[] source, int from) {
        addScaled(target, factor, source, from, target.length);
    }

    static void addScaled(double[] target, double factor, double[] source, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] += factor * source[i];
        }
    }

    static double dot(double[] a, double[] b) {

        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i + 2 <= a.length; i += 2) {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }
        return even + odd + (i < a.length ? a[i] * b[i] : 0);
    }

    static double sum(double[] values) {
        return sum(values, 0);
    }

    static double sum(double[] values, int from) {
        return sum(values, from, values.length);
    }

    static double sum(double[] values, int from, int to) {
        // Four sums side by side do not wait for each other.
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = from;
        for (; i + 4 <= to; i += 4) {
            a += values[i];
            b += values[i + 1];
            c += values[i + 2];
            d += values[i + 3];
        }
        for (; i < to; i++) {
            a += values[i];
        }
        return (a + b) + (c + d);
    }

    /** Scales a vector to a sum of 1, and returns the sum that it had. */
    static double normalize(double[] values) {
        double sum = sum(values);
        for (int i = 0; i < values.length; i++) {
            values[i] /= sum;
        }
        return sum;
    }

    /** Scales a mass to the total that it is known to have, so that a quadrature's error is not taken for signals. */
    static void scaleTo(double[] mass, double total) {
        double sum = Vectors.sum(mass);
        for (int i = 0; sum > 0 && i < mass.length; i++) {
            mass[i] *= total / sum;
        }
    }

    static double distance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += Math.abs(a[i] - b[i]);
        }
        return sum;
    }

    /** Returns a square of zeros. Row by row is several times faster than {@code new double[size][size]}. */
    static double[][] square(int size) {
        double[][] rows = new double[size][];
        for (int i = 0; i < size; i++) {
            rows[i] = new double[size];
        }
        return rows;
    }

    /** Returns nodes on [-1, 1], moved to an interval. */
    static double[] movedTo(double[] nodes, double low, double high) {
        double[] moved = new double[nodes.length];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = (low + high) / 2 + (high - low) / 2 * nodes[i];
        }
        return moved;
    }

    static double[] ones(int size) {
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        return ones;
    }
}
