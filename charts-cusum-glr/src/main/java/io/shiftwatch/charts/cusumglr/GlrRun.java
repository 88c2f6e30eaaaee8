package io.shiftwatch.charts.cusumglr;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Signal;
import java.util.Arrays;
import java.util.function.Supplier;

/** A run of a {@link Glr}. A fall is a rise of the negated data; a side that is not watched gets no samples. */
final class GlrRun implements ScoredRun {
    /** Keeps rounding in the quick bound from hiding a signal. */
    private static final double MARGIN = 1 - 1e-9;

    private final InControl inControl;
    private final double limit;
    private final Sided sided;
    private final Supplier<RiseSearch> newSearch;
    private RiseSearch rises;
    private RiseSearch falls;

    GlrRun(InControl inControl, double limit, Sided sided, Supplier<RiseSearch> newSearch) {
        this.inControl = inControl;
        this.limit = limit;
        this.sided = sided;
        this.newSearch = newSearch;
        this.rises = newSearch.get();
        this.falls = newSearch.get();
    }

    @Override
    public Signal update(double value, double size) {
        if (!reaches(limit, value, size)) {
            return Signal.NONE;
        }
        return statistic() > 0 ? Signal.UP : Signal.DOWN;
    }

    @Override
    public int scan(double[] values, int from, int to) {
        return scanTo(limit, values, from, to);
    }

    @Override
    public int scanTo(double level, double[] values, int from, int to) {
        int i = from;
        while (i < to && !reaches(level, values[i], 1)) {
            i++;
        }
        return i;
    }

    /** Takes a sample, and tells whether the score is then at the level. */
    private boolean reaches(double level, double value, double size) {
        double sum = inControl.deviation(value, size) * size;
        boolean up = sided.watchesUp() && reaches(level, rises, sum, size);
        boolean down = sided.watchesDown() && reaches(level, falls, -sum, size);
        return up || down;
    }

    private static boolean reaches(double level, RiseSearch search, double sum, double weight) {
        search.add(sum, weight);
        return search.mayReach(level * Math.abs(level) * MARGIN) && Math.sqrt(search.best()) >= level;
    }

    @Override
    public double score() {
        return Math.abs(statistic());
    }

    @Override
    public double statistic() {
        double rise = rises.best();
        double fall = falls.best();
        return rise >= fall ? Math.sqrt(rise) : -Math.sqrt(fall);
    }

    @Override
    public double lowerLimit() {
        return sided.watchesDown() ? -limit : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double upperLimit() {
        return sided.watchesUp() ? limit : Double.POSITIVE_INFINITY;
    }

    @Override
    public void reset() {
        rises.clear();
        falls.clear();
    }

    /** Returns the length of the rises' state, that state, and the falls' state. */
    @Override
    public double[] save() {
        double[] first = rises.save();
        double[] second = falls.save();
        double[] state = new double[1 + first.length + second.length];
        state[0] = first.length;
        System.arraycopy(first, 0, state, 1, first.length);
        System.arraycopy(second, 0, state, 1 + first.length, second.length);
        return state;
    }

    @Override
    public void restore(double[] state) {
        RiseSearch.requireState(state.length > 0
                && Arrays.stream(state).allMatch(Double::isFinite)
                && state[0] >= 0
                && state[0] < state.length
                && state[0] == Math.rint(state[0]));
        int split = 1 + (int) state[0];
        RiseSearch savedRises = load(state, 1, split, sided.watchesUp());
        falls = load(state, split, state.length, sided.watchesDown());
        rises = savedRises;
    }

    private RiseSearch load(double[] state, int from, int to, boolean watched) {
        RiseSearch search = newSearch.get();
        search.load(Arrays.copyOfRange(state, from, to));
        RiseSearch.requireState(watched || search.best() == 0);
        return search;
    }
}
