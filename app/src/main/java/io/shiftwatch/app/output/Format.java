package io.shiftwatch.app.output;

/** The forms of a {@link Result}. */
public enum Format {
    /** For people: rounded to the digits that can be trusted. */
    TABLE,
    /** For spreadsheets: a header and rows, at full precision. */
    CSV,
    /** For programs: one object, at full precision. */
    JSON
}
