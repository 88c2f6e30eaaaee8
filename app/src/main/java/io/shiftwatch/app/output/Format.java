package io.shiftwatch.app.output;

/** The forms of output. */
public enum Format {
    /** For people: rounded to the digits that can be trusted. */
    TABLE,
    /** For spreadsheets: a header and rows, at full precision. */
    CSV,
    /** For programs: one object, at full precision. */
    JSON,
    /** For programs that follow a monitor: an object on a line for each alarm, as it happens. */
    JSONL
}
