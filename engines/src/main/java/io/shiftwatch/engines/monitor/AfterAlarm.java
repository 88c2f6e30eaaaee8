package io.shiftwatch.engines.monitor;

/** What a monitor does after its chart signals. */
public enum AfterAlarm {
    /** The chart runs on, so it may signal long after a brief upset has passed. */
    CONTINUE,

    /** The chart starts afresh, with the same limits. */
    RESTART,

    /**
     * The samples after the signal form a new baseline, and the chart starts afresh from it. Those up to the signal are
     * left out: they were picked for being extreme, and some may precede the change.
     */
    REBASELINE
}
