package io.shiftwatch.app.input;



/** How large the parts of a file may be. Each is far above real use, and together they bound the memory taken. */
final class Limits {
    /** Characters in a row of text. */
    static final int LINE = 1 << 20;

    /** Columns in a row: as many as a spreadsheet has. */
    static final int COLUMNS = 16_384;

    /** Values in a subgroup. */
    static final int SUBGROUP = 100_000;

    private Limits() {}
}
