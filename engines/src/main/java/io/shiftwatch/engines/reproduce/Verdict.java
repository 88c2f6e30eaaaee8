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
    /** There is no computed number to compare with. */
    NOT_COMPUTED,
    /** They are within the errors of each other, but the computed number is too rough for that to mean much. */
    INCONCLUSIVE,
    /** They agree or are close, but the computation was designed or fitted to the printed number. */
    FITTED;

    /** Returns the name that output uses, such as {@code not-computed}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
