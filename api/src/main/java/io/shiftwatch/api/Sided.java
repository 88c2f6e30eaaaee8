package io.shiftwatch.api;

import java.util.List;

/** Which shifts a chart watches for. Later releases may add constants. */
public enum Sided {
    /** Rises and falls. */
    TWO,
    /** Rises only. */
    UPPER,
    /** Falls only. */
    LOWER;

    /** The usual {@code sided} parameter, which defaults to {@link #TWO}. */
    public static final Parameter<Sided> PARAMETER =
            Parameter.choice("sided", List.of(TWO, UPPER, LOWER), "which shifts to watch for: both, rises or falls");

    /** Tells whether a rise can signal. */
    public boolean watchesUp() {
        return this != LOWER;
    }

    /** Tells whether a fall can signal. */
    public boolean watchesDown() {
        return this != UPPER;
    }

    /** Returns how far a signed deviation goes in a watched direction; negative if it goes the other way. */
    public double excursion(double deviation) {
        return this == TWO ? Math.abs(deviation) : this == UPPER ? deviation : -deviation;
    }
}
