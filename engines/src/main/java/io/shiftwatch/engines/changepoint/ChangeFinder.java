package io.shiftwatch.engines.changepoint;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Dates a step up or down from a known in-control mean by maximum likelihood. Mutable, and for one thread at a time. */
public final class ChangeFinder implements ChangeSearch {
    private final InControl inControl;

    private final Side rises;
    private final Side falls;
    private final History history = new History();
    private boolean bothWays;

    /** Dates steps from this in-control state, by the likelihood of a rise. */
    public ChangeFinder(InControl inControl, Likelihood likelihood) {
        this.inControl = inControl;
        this.rises = new Side(likelihood);
        this.falls = new Side(likelihood.mirrored());
    }

    /**
     * Has it take the likelier of a rise and a fall, whichever direction it is asked about, and forget both together. On
     * normal data that is the start which maximises {@code n mean^2}: Jones (2023), "Using the exponentially weighted
     * moving average X-bar chart for change point analysis", chapter 6.
     */
    public void lookBothWays(boolean wanted) {
        this.bothWays = wanted;
    }

    private Signal searched(Signal direction) {
        if (!bothWays) {
            return direction;
        }
        double lead = rises.finder.bestScore() - falls.finder.bestScore();
        return lead == 0 ? direction : lead > 0 ? Signal.UP : Signal.DOWN;
    }

    @Override
    public void add(long index, @Nullable String label, double value, double size, double measured) {
        double deviation = inControl.deviation(value, size);
        double height = measured == value ? deviation : inControl.deviation(measured, size);
        rises.add(index, label, deviation, size, height);
        falls.add(index, label, -deviation, size, -height);
        history.add(index, label, deviation, size, Math.min(rises.since, falls.since));
    }

    @Override
    public Optional<Change> likeliest(Signal direction) {
        return searched(direction) == Signal.UP
                ? rises.finder.likeliest()
                : falls.finder.likeliest().map(fall -> new Change(fall.index(), fall.label(), -fall.deviation()));
    }

    @Override
    public ChangeRange range(Signal direction, Change estimate, double confidence) {
        Side side = searched(direction) == Signal.UP ? rises : falls;
        double drop = -Math.log1p(-Math.sqrt(confidence));
        double least = side.likelihood.lowered(side.finder.bestScore(), drop);
        ChangeRange range = new ChangeRange(estimate.index(), estimate.label(), estimate.index(), estimate.label());
        for (Side each : bothWays ? List.of(rises, falls) : List.of(side)) {
            range = history.widen(
                    range, each.likelihood, each.equals(rises) ? 1 : -1, least, each.since, each.sinceLabel);
        }
        return range;
    }

    @Override
    public void clear(Signal direction) {
        if (bothWays || direction == Signal.UP) {
            rises.clear();
        }
        if (bothWays || direction != Signal.UP) {
            falls.clear();
        }
    }

    @Override
    public void save(TapeWriter out) {
        for (Side side : List.of(rises, falls)) {
            if (out.flag(side.since != Long.MAX_VALUE)) {
                out.whole(side.since).text(side.sinceLabel);
            }
            side.finder.save(out);
        }
        history.save(out);
    }

    @Override
    public void restore(TapeReader in, long latest) {
        for (Side side : List.of(rises, falls)) {
            if (in.flag()) {
                side.since = in.whole();
                side.sinceLabel = in.label();
            }
            side.finder.restore(in);
        }
        history.restore(in, latest);
    }

    /** The search in one direction, among the samples from {@code since} on. */
    private static final class Side {
        final Likelihood likelihood;
        final RiseFinder finder;
        long since = Long.MAX_VALUE;

        @Nullable
        String sinceLabel;

        Side(Likelihood likelihood) {
            this.likelihood = likelihood;
            this.finder = new RiseFinder(likelihood);
        }

        void clear() {
            finder.clear();
            since = Long.MAX_VALUE;
        }

        void add(long index, @Nullable String label, double deviation, double size, double height) {
            if (index < since) {
                since = index;
                sinceLabel = label;
            }
            finder.add(index, label, deviation, size, height);
        }
    }
}
