package io.shiftwatch.charts.gewma;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The definition itself: one filter for each k up to a fixed number. */
final class ExactPeak implements PeakSearch {
    private final EwmaBank filters;
    private int inRange;

    ExactPeak(int count) {
        double[] weights = new double[count];
        Arrays.setAll(weights, j -> 1.0 / (j + 1));
        this.filters = new EwmaBank(weights, count);
    }

    /** Takes the n-th sample. */
    void add(double z, long n) {
        filters.add(z, n);
        inRange = (int) Math.min(n, filters.size());
    }

    @Override
    public boolean surelyBelow(double level) {
        for (int j = 0; j < inRange; j++) {
            if (Math.abs(filters.value(j)) >= level) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean reaches(double sign, double level) {
        return height(sign) >= level;
    }

    @Override
    public double height(double sign) {
        double best = sign * filters.value(0);
        for (int j = 1; j < inRange; j++) {
            best = Math.max(best, sign * filters.value(j));
        }
        return best;
    }

    void clear() {
        filters.clear();
        inRange = 0;
    }

    DoubleStream save() {
        return filters.save();
    }

    int stateLength() {
        return 2 * filters.size();
    }

    void load(double[] state, int from, long n) {
        filters.load(state, from, filters.size(), n);
        inRange = (int) Math.min(n, filters.size());
    }
}
