package io.shiftwatch.app.input;

/** How large the parts of a file may be. Each is far above real use, and together they bound the memory taken. */
final class Limits {
    /** Characters in a row of text. */
    static final int LINE = 1 << 20;

    /** Columns in a row: as many as a spreadsheet has. */
    static final int COLUMNS = 16_384;

    /** Values in a subgroup. */
    static final int SUBGROUP = 100_000;

    /** Bytes in a workbook, unpacked. */
    static final long WORKBOOK = 2048L << 20;

    /** Bytes in a workbook's table of text, or of styles, which are held in memory. */
    static final long WORKBOOK_TEXT = 128L << 20;

    /** Characters held while looking at rows before their turn. */
    static final long LOOK_AHEAD = 16L << 20;

    private Limits() {}
}
