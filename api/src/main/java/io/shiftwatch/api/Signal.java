package io.shiftwatch.api;

/**
 * What a chart says after one sample. Later releases may add constants, so
 *
 * test for a signal with {@code != NONE}.
 */
public enum Signal {
    /** No evidence of a shift. */
    NONE,
    /** The process has risen. */
    UP,
    /** The process has fallen. */
    DOWN,
    /** The process has changed in a way that has no direction. */
    CHANGED
}
