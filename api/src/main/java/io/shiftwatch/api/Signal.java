package io.shiftwatch.api;

/** What a chart says after one sample. */
public enum Signal {
    /** No evidence of a shift. */
    NONE,
    /** The process has risen. */
    UP,
    /** The process has fallen. */
    DOWN
}
