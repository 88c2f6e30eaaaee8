package io.shiftwatch.engines.baseline;

import io.shiftwatch.api.Internal;

/**
 * A reason to doubt a baseline.
 *
 * @param kind what was found
 * @param text what it means and what to do, in whole sentences
 */
@Internal
public record Concern(Kind kind, String text) {
    /** The things that a baseline is checked for. */
    public enum Kind {
        SHORT,
        OUTLIERS,
        SHIFT,
        AUTOCORRELATION,
        SKEW,
        OVERDISPERSION,
        BETWEEN_SUBGROUPS,
        FEW_COUNTS
    }
}
