package io.shiftwatch.app.monitor;

/** The forms of the output of {@code monitor}. */
public enum MonitorFormat {
    /** For people: the verdict, the alarms and what was assumed. */
    TABLE,
    /** A row for each sample, as it is read. */
    CSV,
    /** One object, at the end. */
    JSON,
    /** An object on a line for each alarm, as it happens. */
    JSONL
}
