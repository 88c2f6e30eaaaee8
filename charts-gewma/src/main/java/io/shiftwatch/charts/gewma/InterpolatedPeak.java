package io.shiftwatch.charts.gewma;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The peak over any number of weights, from the few filters of the {@link WeightGrid}. It is the true maximum of the
 * interpolated values at whole k: a stretch is skipped only when its ends and its curvature rule it out.
 *
 * <p>A filter is opened when the range of k comes near it. Its weight is then about {@code 0.2 / n}, so its sum is the
 * quickly converging series {@code sum (-r)^m M(m)} in the moments {@code M(m) = sum C(i, m) z(n-i)}. No sample is kept.
 */
final class InterpolatedPeak implements PeakSearch {
    /** The first term left out is below 0.2^10 / 10!, or 3e-14. */
    private static final int MOMENTS = 10;

    /** The quick screen passes nodes this far below the level, if the curve bends too little to climb that far. */
    private static final double MARGIN = 0.1;

    /** The screen's scales are up to 1.6% too large, which bends the curve by less than the tenth that is taken off. */
    private static final double GENTLE_BEND = 0.9 * 8 * MARGIN / WeightGrid.CURVATURE;

    /** Just over the scale of the filter for k = 2, which is the largest. */
    private static final double LARGEST_SCALE = 0.867;

    private final long window;
    private final int firstCells;
    private final EwmaBank filters;
    private final double[] moments = new double[MOMENTS];
    private int cells;
    private long top;
    private double latest;

    // A bound on the curve at the last screen, and the largest and least sum of the samples from any later one until
    // now.
    private double screened = Double.POSITIVE_INFINITY;
    private double rise;
    private double fall;

    // One search: the signed values at the nodes, the best so far, and a value good enough to stop at.
    private final double[] values;
    private double best;
    private double enough;

    /** The sign that the values have been given, or 0 if they have not been read since the last sample. */
    private double valuesSign;

    private double anyBend;

    /** Covers k up to the window. It is only asked once it has {@code from} samples. */
    InterpolatedPeak(long window, int from) {
        this.window = Math.min(window, WeightGrid.LONGEST);
        this.firstCells = WeightGrid.cellsFor(from);
        this.cells = firstCells;
        this.filters = WeightGrid.filters(cells);
        this.values = new double[WeightGrid.cellsFor(this.window) + WeightGrid.STENCIL];
    }

    /** Takes the n-th sample. */
    void add(double z, long n) {
        filters.add(z, n);
        for (int m = MOMENTS - 1; m > 0; m--) {
            moments[m] += moments[m - 1];
        }
        moments[0] += z;
        latest = z;
        rise = 0.5 * (rise + Math.abs(rise)) + z;
        fall = 0.5 * (fall - Math.abs(fall)) + z;
        valuesSign = 0;
        top = Math.min(n, window);
        if (top >= WeightGrid.first(cells)) {
            openCell();
        }
    }

    private void openCell() {
        double weight = WeightGrid.weight(filters.size());
        double sum = 0;
        for (int m = MOMENTS - 1; m >= 0; m--) {
            sum = moments[m] - weight * sum;
        }
        filters.open(sum);
        cells++;
        screened = Double.POSITIVE_INFINITY;
    }

    /** What a filter held at the last screen only decays, and what it has gained is a mean of sums of the newest samples. */
    @Override
    public boolean surelyBelow(double level) {
        if (!(screened + LARGEST_SCALE * Math.max(rise, -fall) < level)) {
            screened = filters.furthestIfSmooth(GENTLE_BEND) + MARGIN;
            rise = 0;
            fall = 0;
        }
        return screened < level && Math.abs(latest) < level;
    }

    @Override
    public boolean reaches(double sign, double level) {
        return search(sign, Math.nextDown(level), level) >= level;
    }

    @Override
    public double height(double sign) {
        return search(sign, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Returns the largest value or the floor, whichever is more, but stops early at any that is enough. */
    private double search(double sign, double floor, double stopAt) {
        best = Math.max(floor, sign * latest);
        enough = stopAt;
        int size = filters.size();
        if (valuesSign == 0) {
            filters.read(values, size);
            valuesSign = 1;
            anyBend = bend(0, size);
        }
        for (int j = 0; valuesSign != sign && j < size; j++) {
            values[j] = -values[j];
        }
        valuesSign = sign;
        int highest = 0;
        for (int cell = 1; cell < cells; cell++) {
            highest = ends(cell) > ends(highest) ? cell : highest;
        }
        // The likeliest cell goes first, so that it rules out most of the others.
        searchCell(highest);
        for (int cell = 0; cell < cells && best < enough; cell++) {
            if (cell != highest) {
                searchCell(cell);
            }
        }
        return best;
    }

    private double ends(int cell) {
        double left = values[cell + WeightGrid.LEAD];
        double right = values[cell + WeightGrid.LEAD + 1];
        return left > right ? left : right;
    }

    /** Returns the most that the curve can rise above a chord one cell long, in a cell whose stencil is in the range. */
    private double bend(int from, int to) {
        double most = 0;
        for (int j = from + 2; j < to; j++) {
            double difference = Math.abs(values[j] - 2 * values[j - 1] + values[j - 2]);
            most = difference > most ? difference : most;
        }
        return most * WeightGrid.CURVATURE / 8;
    }

    private void searchCell(int cell) {
        long low = WeightGrid.first(cell);
        long high = Math.min(top, WeightGrid.first(cell + 1) - 1);
        if (low <= high && ends(cell) + anyBend > best) {
            double bend = bend(cell, cell + WeightGrid.STENCIL);
            if (ends(cell) + bend > best) {
                double atLow = visit(cell, low);
                if (low < high && best < enough) {
                    bisect(cell, bend, low, atLow, high, visit(cell, high));
                }
            }
        }
    }

    private void bisect(int cell, double bend, long low, double atLow, long high, double atHigh) {
        double width = WeightGrid.widthAtMost(low, high);
        if (high - low < 2 || best >= enough || Math.max(atLow, atHigh) + bend * width * width <= best) {
            return;
        }
        long middle = (low + high) / 2;
        double atMiddle = visit(cell, middle);
        if (atLow > atHigh) {
            bisect(cell, bend, low, atLow, middle, atMiddle);
            bisect(cell, bend, middle, atMiddle, high, atHigh);
        } else {
            bisect(cell, bend, middle, atMiddle, high, atHigh);
            bisect(cell, bend, low, atLow, middle, atMiddle);
        }
    }

    private double visit(int cell, long k) {
        double value = WeightGrid.interpolate(values, cell, WeightGrid.position(k));
        best = Math.max(best, value);
        return value;
    }

    void clear() {
        filters.clear();
        Arrays.fill(moments, 0);
        cells = firstCells;
        top = 0;
        latest = 0;
        screened = Double.POSITIVE_INFINITY;
        rise = 0;
        fall = 0;
        valuesSign = 0;
    }

    /** Returns the latest sample, the moments and the filters. */
    DoubleStream save() {
        return DoubleStream.concat(
                DoubleStream.concat(DoubleStream.of(latest), Arrays.stream(moments)), filters.save());
    }

    /** Reads the state after n samples, which runs from {@code state[from]} to the end. */
    void load(double[] state, int from, long n) {
        top = Math.min(n, window);
        cells = Math.max(firstCells, WeightGrid.cellsFor(top));
        int count = cells + WeightGrid.STENCIL - 1;
        EwmaBank.requireState(state.length - from == 1 + MOMENTS + 2 * count);
        latest = state[from];
        screened = Double.POSITIVE_INFINITY;
        valuesSign = 0;
        System.arraycopy(state, from + 1, moments, 0, MOMENTS);
        filters.load(state, from + 1 + MOMENTS, count, n);
    }
}
