package io.shiftwatch.api;

import java.util.Locale;

/** What an alarm is about. Later releases may add constants. */
public enum AlarmKind {
    /** The mean has moved. */
    LEVEL,
    /** The values vary more, or less. */
    SPREAD,
    /** One sample is far from all others. */
    SPIKE,
    /** The samples follow each other in an unlikely way. */
    PATTERN,
    /** Several variables have moved together. */
    VECTOR;

    /** Returns the name that outputs use, such as {@code level}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
