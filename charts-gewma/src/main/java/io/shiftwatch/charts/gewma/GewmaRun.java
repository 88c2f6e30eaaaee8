package io.shiftwatch.charts.gewma;

import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Signal;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A run of a {@link Gewma}. It only asks whether the limit is reached; the statistic is found when someone reads it. */
class GewmaRun implements ChartRun {
    /** The samples for which every weight has a filter of its own. */
    static final int EXACT_SAMPLES = 64;

    /** The widest window whose weights keep filters of their own for ever. */
    static final int EXACT_WINDOW = 256;

    private final InControl inControl;
    private final double limit;
    private final Sided sided;
    private final long window;
    private ExactPeak exact;
    private @Nullable InterpolatedPeak interpolated;
    private long samples;

    GewmaRun(InControl inControl, double limit, Sided sided, long window) {
        this.inControl = inControl;
        this.limit = limit;
        this.sided = sided;
        this.window = window;
        this.exact = new ExactPeak(window <= EXACT_WINDOW ? (int) window : EXACT_SAMPLES);
        this.interpolated = window <= EXACT_WINDOW ? null : new InterpolatedPeak(window, EXACT_SAMPLES);
    }

    /** A run whose window does not depend on its limit. */
    static final class Scored extends GewmaRun implements ScoredRun {
        Scored(InControl inControl, double limit, Sided sided, long window) {
            super(inControl, limit, sided, window);
        }

        @Override
        public double score() {
            return excursion();
        }

        @Override
        public int scanTo(double level, double[] values, int from, int to) {
            return climb(level, values, from, to);
        }
    }

    @Override
    public final Signal update(double value, double size) {
        return step(limit, value, size);
    }

    @Override
    public final int scan(double[] values, int from, int to) {
        return climb(limit, values, from, to);
    }

    final int climb(double level, double[] values, int from, int to) {
        int i = from;
        while (i < to && step(level, values[i], 1) == Signal.NONE) {
            i++;
        }
        return i;
    }

    private Signal step(double level, double value, double size) {
        double z = inControl.standardize(value, size);
        samples++;
        if (interpolated != null) {
            interpolated.add(z, samples);
        }
        if (interpolated == null || samples <= EXACT_SAMPLES) {
            exact.add(z, samples);
        }
        PeakSearch peak = peak();
        if (peak.surelyBelow(level)) {
            return Signal.NONE;
        }
        boolean up = sided.watchesUp() && peak.reaches(1, level);
        boolean down = sided.watchesDown() && peak.reaches(-1, level);
        if (up && down) {
            return statistic() >= 0 ? Signal.UP : Signal.DOWN;
        }
        return up ? Signal.UP : down ? Signal.DOWN : Signal.NONE;
    }

    private PeakSearch peak() {
        return interpolated == null || samples <= EXACT_SAMPLES ? exact : interpolated;
    }

    final double excursion() {
        return sided.excursion(statistic());
    }

    @Override
    public final double statistic() {
        PeakSearch peak = peak();
        if (sided == Sided.LOWER) {
            return -peak.height(-1);
        }
        double rise = peak.height(1);
        return sided == Sided.TWO && peak.reaches(-1, Math.nextUp(rise)) ? -peak.height(-1) : rise;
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
    public final void reset() {
        samples = 0;
        exact.clear();
        if (interpolated != null) {
            interpolated.clear();
        }
    }

    /** Returns the number of samples, the exact filters while they are in use, and the grid's state if there is one. */
    @Override
    public final double[] save() {
        DoubleStream state = DoubleStream.of((double) samples);
        if (peak() instanceof ExactPeak) {
            state = DoubleStream.concat(state, exact.save());
        }
        return (interpolated == null ? state : DoubleStream.concat(state, interpolated.save())).toArray();
    }

    @Override
    public final void restore(double[] state) {
        EwmaBank.requireState(state.length > 0
                && Arrays.stream(state).allMatch(Double::isFinite)
                && state[0] >= 0
                && state[0] <= (double) WeightGrid.LONGEST
                && state[0] == Math.rint(state[0]));
        // A spare run takes the numbers, so that a refusal leaves this one as it was.
        GewmaRun spare = new GewmaRun(inControl, limit, sided, window);
        spare.samples = (long) state[0];
        int next = 1;
        if (spare.peak() instanceof ExactPeak) {
            next += spare.exact.stateLength();
            EwmaBank.requireState(state.length >= next);
            spare.exact.load(state, 1, spare.samples);
        }
        if (spare.interpolated == null) {
            EwmaBank.requireState(state.length == next);
        } else {
            spare.interpolated.load(state, next, spare.samples);
        }
        samples = spare.samples;
        exact = spare.exact;
        interpolated = spare.interpolated;
    }
}
