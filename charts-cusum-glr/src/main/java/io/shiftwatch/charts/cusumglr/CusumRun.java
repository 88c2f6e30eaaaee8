package io.shiftwatch.charts.cusumglr;

import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Lanes;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Signal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A run of a {@link Cusum}. */
class CusumRun implements ChartRun, Lanes.Source {
    private static final List<String> DETAILS = List.of("upper_sum", "lower_sum");

    /** Beyond any real data, yet far short of the deviations that a run refuses. */
    private static final double FAR = 1e50;

    /** So many doublings leave every number that a run accepts finite. */
    private static final int MOST_DOUBLINGS = 512;

    private final InControl inControl;
    private final double allowance;
    private final double limit;
    private final Sided sided;
    private final double start;

    private double upper;
    private double lower;
    private boolean lowerReachedLast;

    CusumRun(InControl inControl, double allowance, double limit, Sided sided, double start) {
        this.inControl = inControl;
        this.allowance = allowance;
        this.limit = limit;
        this.sided = sided;
        this.start = start;
        reset();
    }

    /** Returns {@code max(0, x)} exactly, with no branch to mispredict and sooner than {@link Math#max}. */
    static double positivePart(double x) {
        return 0.5 * (x + Math.abs(x));
    }

    @Override
    public final Signal update(double value, double size) {
        double z = inControl.standardize(value, size);
        double nextUpper = sided.watchesUp() ? positivePart(upper + (z - allowance)) : 0;
        double nextLower = sided.watchesDown() ? positivePart(lower - (z + allowance)) : 0;
        if (nextUpper >= limit && upper < limit) {
            lowerReachedLast = false;
        } else if (nextLower >= limit && lower < limit) {
            lowerReachedLast = true;
        }
        upper = nextUpper;
        lower = nextLower;
        if (lower >= limit && (lowerReachedLast || upper < limit)) {
            return Signal.DOWN;
        }
        return upper >= limit ? Signal.UP : Signal.NONE;
    }

    @Override
    public final int scan(double[] values, int from, int to) {
        return scanUntil(limit, values, from, to);
    }

    final int scanUntil(double level, double[] values, int from, int to) {
        double quiet = Math.min(Math.min(level, limit), FAR);
        for (int i = skipBelow(quiet, values, from, to); i < to; i = skipBelow(quiet, values, i + 1, to)) {
            update(values[i], 1);
            if (largerSum() >= level) {
                return i;
            }
        }
        return to;
    }

    /**
     * Takes observations while both sums stay below a level, and returns the index of the first that it did not take.
     * Each step waits for the one before, so the halving in {@link #positivePart} is put off: the scale of everything
     * doubles instead, which rounds nothing.
     */
    private int skipBelow(double level, double[] values, int from, int to) {
        if (level <= 0 || allowance > FAR) {
            return from;
        }
        double mean = inControl.mean();
        double sd = inControl.sd();
        boolean unitSd = sd == 1;
        // So large an allowance holds the sum that is not watched at 0.
        double upAllowance = sided.watchesUp() ? allowance : FAR;
        double downAllowance = sided.watchesDown() ? allowance : FAR;
        double up = upper;
        double down = lower;
        double scale = 1;
        int end = from + Math.min(to - from, MOST_DOUBLINGS);
        int i = from;
        for (; i < end; i++) {
            double z = unitSd ? values[i] - mean : (values[i] - mean) / sd;
            double nextUp = up + (z - upAllowance) * scale;
            double nextDown = down - (z + downAllowance) * scale;
            double bound = level * scale;
            if (!(nextUp < bound && nextDown < bound)) {
                break;
            }
            up = nextUp + Math.abs(nextUp);
            down = nextDown + Math.abs(nextDown);
            scale *= 2;
        }
        upper = up / scale;
        lower = down / scale;
        return i;
    }

    @Override
    public final Optional<Lanes> lanes(int count) {
        return Optional.of(new CusumLanes(inControl, allowance, limit, sided, start, count));
    }

    final double largerSum() {
        return Math.max(upper, lower);
    }

    @Override
    public final double statistic() {
        return upper >= lower ? upper : -lower;
    }

    @Override
    public final double lowerLimit() {
        return sided.watchesDown() ? -limit : Double.NEGATIVE_INFINITY;
    }

    @Override
    public final double upperLimit() {
        return sided.watchesUp() ? limit : Double.POSITIVE_INFINITY;
    }

    @Override
    public final List<String> detailNames() {
        return DETAILS;
    }

    @Override
    public final double detail(int index) {
        return Objects.checkIndex(index, DETAILS.size()) == 0 ? upper : lower;
    }

    @Override
    public final void reset() {
        upper = sided.watchesUp() ? start : 0;
        lower = sided.watchesDown() ? start : 0;
        lowerReachedLast = false;
    }

    @Override
    public final double[] save() {
        return new double[] {upper, lower, lowerReachedLast ? 1 : 0};
    }

    @Override
    public final void restore(double[] state) {
        if (!(state.length == 3
                && isSum(state[0], sided.watchesUp())
                && isSum(state[1], sided.watchesDown())
                && (state[2] == 0 || state[2] == 1))) {
            throw new IllegalArgumentException("These numbers are not a saved state of this CUSUM");
        }
        upper = state[0];
        lower = state[1];
        lowerReachedLast = state[2] == 1;
    }

    private static boolean isSum(double number, boolean watched) {
        return watched ? number >= 0 && Double.isFinite(number) : number == 0;
    }

    /** Without a head start, the sums do not depend on the limit. */
    static final class FromZero extends CusumRun implements ScoredRun {
        FromZero(InControl inControl, double allowance, double limit, Sided sided) {
            super(inControl, allowance, limit, sided, 0);
        }

        @Override
        public double score() {
            return largerSum();
        }

        @Override
        public int scanTo(double level, double[] values, int from, int to) {
            return scanUntil(level, values, from, to);
        }
    }
}
