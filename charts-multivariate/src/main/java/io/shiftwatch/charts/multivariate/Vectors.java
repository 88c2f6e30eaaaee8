package io.shiftwatch.charts.multivariate;

/** Plain loops over arrays. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double total = 0;
        for (int i = 0; i < a.length; i++) {
            total += a[i] * b[i];
        }
        return total;
    }

    static double sum(double[] a) {
        double total = 0;
        for (double entry : a) {
            total += entry;
        }
        return total;
    }

    /** Multiplies in place, and returns the same array. */
    static double[] scale(double[] a, double factor) {
        for (int i = 0; i < a.length; i++) {
            a[i] *= factor;
        }
        return a;
    }

    static void addMultiple(double[] total, double factor, double[] a) {
        for (int i = 0; i < total.length; i++) {
            total[i] += factor * a[i];
        }
    }
}
