package io.shiftwatch.engines.changepoint;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The search for the start of a step in one stream. {@link ChangeFinder} defines it. */
public sealed interface ChangeSearch permits ChangeFinder, PackedFinder {
    /** Starts a search. A {@code packed} one gives the same answers in under half the memory, but is slower. */
    static ChangeSearch of(InControl inControl, Likelihood likelihood, boolean bothWays, boolean packed) {
        if (packed) {
            return new PackedFinder(inControl, likelihood, bothWays);
        }
        ChangeFinder finder = new ChangeFinder(inControl, likelihood);
        finder.lookBothWays(bothWays);
        return finder;
    }

    /** Takes the next sample: a mean of {@code size} observations, in data units. Indices rise by one. */
    default void add(long index, @Nullable String label, double value, double size) {
        add(index, label, value, size, value);
    }

    /** Takes a sample whose {@code value} dates a step, while {@code measured} gives the step's height. */
    void add(long index, @Nullable String label, double value, double size, double measured);

    /**
     * Returns the likeliest start of a step {@link Signal#UP} or {@link Signal#DOWN}, with its signed height in
     * standard deviations, unless no stretch up to now lies on that side of the mean.
     */
    Optional<Change> likeliest(Signal direction);

    /**
     * Returns a range that holds {@code estimate}, and every start whose log-likelihood ratio is within
     * {@code -log(1 - sqrt(confidence))} of the highest: Siegmund (1988), "Confidence sets in change-point problems".
     * Where old samples have been joined it may hold more.
     */
    ChangeRange range(Signal direction, Change estimate, double confidence);

    /** Forgets the samples so far as starts of a step in one direction. */
    void clear(Signal direction);

    /** Writes all that it remembers. */
    void save(TapeWriter out);

    /** Takes over, while new, what a search for the same in-control state saved after sample {@code latest}. */
    void restore(TapeReader in, long latest);
}
