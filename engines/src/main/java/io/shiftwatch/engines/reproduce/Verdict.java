package io.shiftwatch.engines.reproduce;

import java.util.Locale;

/** How a printed number compares with the one computed afresh. Later releases may add constants. */
public enum Verdict {
    /** They differ by no more than the printed rounding, the numerical error and four combined standard errors. */
    AGREES,
    /** They differ by more than that, but by at most 3% of the printed number. */
    CLOSE,
    /** They differ by more still. */
    DIFFERS,
    /** There is no computed number, or none precise enough, to compare with. */
    NOT_COMPUTED;

    /** Returns the name that output uses, such as {@code not-computed}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
