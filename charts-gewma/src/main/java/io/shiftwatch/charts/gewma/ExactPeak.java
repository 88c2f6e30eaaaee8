package io.shiftwatch.charts.gewma;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The definition itself: one filter for each k up to a fixed number. */
final class ExactPeak implements PeakSearch {
    private static final FilterWeights WEIGHTS = new FilterWeights(IntStream.rangeClosed(1, GewmaRun.EXACT_WINDOW)
            .mapToDouble(k -> 1.0 / k)
            .toArray());

    private final EwmaBank filters;
    private final double[] values;
    private int inRange;

    ExactPeak(int count) {
        this.filters = new EwmaBank(WEIGHTS, count, count);
        this.values = new double[count];
    }

    /** Takes the n-th sample. */
    void add(double z, long n) {
        filters.add(z, n);
        inRange = (int) Math.min(n, filters.size());
    }

    @Override
    public boolean surelyBelow(double level) {
        return filters.surelyWithin(level, inRange);
    }

    @Override
    public boolean reaches(double sign, double level) {
        return height(sign) >= level;
    }

    @Override
    public double height(double sign) {
        filters.read(values, Math.max(1, inRange));
        double best = sign * values[0];
        for (int j = 1; j < inRange; j++) {
            best = Math.max(best, sign * values[j]);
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
