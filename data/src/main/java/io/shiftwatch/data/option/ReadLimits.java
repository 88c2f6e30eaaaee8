package io.shiftwatch.data.option;

/** How large the parts of a file may be. Each is far above real use, and together they bound the memory taken. */
public final class ReadLimits {
    /** Characters in a row of text. */
    public static final int LINE = 1 << 20;

    /** Columns in a row: as many as a spreadsheet has. */
    public static final int COLUMNS = 16_384;

    /** Values in a subgroup. */
    public static final int SUBGROUP = 100_000;

    /** Bytes in a workbook, unpacked. */
    public static final long WORKBOOK = 2048L << 20;

    /** Bytes in a workbook's table of text, or of styles, which are held in memory. */
    public static final long WORKBOOK_TEXT = 128L << 20;

    /** Characters held while looking at rows before their turn. */
    public static final long LOOK_AHEAD = 16L << 20;

    /** Bytes that gzip may unpack to. */
    public static final long UNPACKED = 64L << 30;

    /** How many times its own size gzip may unpack to, once past {@link #UNPACKED_FREELY} bytes. */
    public static final int UNPACKED_RATIO = 250;

    /** Bytes that gzip may unpack to, however small it is. */
    public static final long UNPACKED_FREELY = 32L << 20;

    /** Levels of JSON within JSON. */
    public static final int NESTING = 64;

    /** Periods in a row that are filled in. */
    public static final int FILLED = 1_000_000;

    private ReadLimits() {}
}
