package io.shiftwatch.data.format.workbook;

/**
 * Follows a workbook's XML a byte at a time, for a cell whose address has more than the three letters of a column. The
 * library makes room for every column up to it before anything can be checked, which one such cell can make billions.
 */
final class CellTagScanner {
    private static final int MOST_LETTERS = 3;
    private static final int CELL = 'c' << 8 | ' ';
    private static final int ADDRESS = ' ' << 16 | 'r' << 8 | '=';
    private static final int ROW = '<' << 24 | 'r' << 16 | 'o' << 8 | 'w';
    private static final int OUTSIDE = -1;

    /** The last four bytes, with any run of white space as one space. */
    private int recent;

    private boolean inTag;
    private boolean inCell;
    private int letters = OUTSIDE;
    private boolean isoDates;
    private int rows;

    /** Tells whether a cell so far has held its date as ISO 8601 text. */
    boolean sawIsoDates() {
        return isoDates;
    }

    /** Returns about how many rows have begun so far. */
    int rows() {
        return rows;
    }

    /** Takes the next byte, and tells whether the addresses are still possible ones. */
    boolean accept(byte next) {
        int c = next >= 0 && next < ' ' ? ' ' : next & 0xFF;
        boolean quote = c == '"' || c == '\'';
        if (letters != OUTSIDE) {
            letters = quote || (c >= '0' && c <= '9') ? OUTSIDE : letters + (c == '$' ? 0 : 1);
        } else if (inCell && quote && (recent & 0xFFFFFF) == ADDRESS) {
            letters = 0;
        }
        if (c != ' ' || (recent & 0xFF) != ' ') {
            recent = recent << 8 | c;
        }
        isoDates |= inCell
                && (recent == ('t' << 24 | '=' << 16 | '"' << 8 | 'd')
                        || recent == ('t' << 24 | '=' << 16 | '\'' << 8 | 'd'));
        rows += recent == ROW ? 1 : 0;
        int before = recent >> 16 & 0xFF;
        inTag = c == '<' || (inTag && c != '>');
        inCell = c != '>' && (inCell || ((recent & 0xFFFF) == CELL && (before == '<' || (inTag && before == ':'))));
        return letters <= MOST_LETTERS;
    }
}
