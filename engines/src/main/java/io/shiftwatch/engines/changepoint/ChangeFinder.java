package io.shiftwatch.engines.changepoint;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Signal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Dates a step up or down from a known in-control mean by maximum likelihood. Mutable, and for one thread at a time. */
public final class ChangeFinder {
    private final InControl inControl;
    private final RiseFinder rises;
    private final RiseFinder falls;

    /** Uses the Poisson likelihood for {@code counts}, whose mean must be positive, and otherwise the normal. */
    public ChangeFinder(InControl inControl, boolean counts) {
        this.inControl = inControl;
        double unit = inControl.sd() / inControl.mean();
        this.rises = new RiseFinder(counts ? Likelihood.poisson(unit) : Likelihood.NORMAL);
        this.falls = new RiseFinder(counts ? Likelihood.poisson(-unit) : Likelihood.NORMAL);
    }

    /** Takes the next sample: a mean of {@code size} observations, in data units. */
    public void add(long index, @Nullable String label, double value, double size) {
        double deviation = inControl.deviation(value, size);
        rises.add(index, label, deviation, size);
        falls.add(index, label, -deviation, size);
    }

    /**
     * Returns the likeliest start of a step {@link Signal#UP} or {@link Signal#DOWN}, with its signed height in
     * standard deviations, unless no stretch up to now lies on that side of the mean.
     */
    public Optional<Change> likeliest(Signal direction) {
        return direction == Signal.UP
                ? rises.likeliest()
                : falls.likeliest().map(fall -> new Change(fall.index(), fall.label(), -fall.deviation()));
    }

    /** Forgets the samples so far as starts of a step in one direction. */
    public void clear(Signal direction) {
        (direction == Signal.UP ? rises : falls).clear();
    }
}
