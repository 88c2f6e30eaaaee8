package io.shiftwatch.analysis;

import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Signal;
import java.util.Locale;

/** A lasting change in a series. Immutable. */
public final class SeriesChange {
    /** What a change is of. Later releases may add constants. */
    public enum Kind {
        /** The mean steps. */
        LEVEL,
        /** The slope bends. */
        TREND,
        /** The values vary more, or less. */
        SPREAD;

        /** Returns the name that outputs use, such as {@code level}. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Kind kind;
    private final int index;
    private final int earliest;
    private final int latest;
    private final double before;
    private final double after;
    private final double strength;

    SeriesChange(Kind kind, int index, int earliest, int latest, double before, double after, double strength) {
        this.kind = kind;
        this.index = index;
        this.earliest = earliest;
        this.latest = latest;
        this.before = before;
        this.after = after;
        this.strength = strength;
    }

    /** Returns what changed. */
    public Kind kind() {
        return kind;
    }

    /** Returns the first sample of the new stage. */
    public int index() {
        return index;
    }

    /** Returns the first sample of the range that the change lies in. */
    public int earliest() {
        return earliest;
    }

    /** Returns the last sample of that range. */
    public int latest() {
        return latest;
    }

    /** Returns the level, the slope a sample, or the standard deviation, just before it. */
    public double before() {
        return before;
    }

    /** Returns the same just after it. */
    public double after() {
        return after;
    }

    /** Returns its size in standard deviations of the noise, or for the spread its like, by which changes are ranked. */
    @Internal
    public double strength() {
        return strength;
    }

    /** Returns which way it went. */
    public Signal direction() {
        return after > before ? Signal.UP : Signal.DOWN;
    }

    @Override
    public String toString() {
        return kind.id() + " at " + index + " (" + earliest + " to " + latest + "), from " + before + " to " + after;
    }
}
