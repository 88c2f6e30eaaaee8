package io.shiftwatch.data.option;

/** What a value below a detection limit counts as. */
public enum CensoredRule {
    LIMIT,
    HALF,
    ZERO
}
