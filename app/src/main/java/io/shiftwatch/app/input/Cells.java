package io.shiftwatch.app.input;

import io.shiftwatch.api.Numbers;
import java.util.Locale;
import java.util.Set;

/** What a cell's text means. */
final class Cells {
    private static final Set<String> GAPS = Set.of("", "na", "n/a", "#n/a", "nan");
    private static final int LONGEST_QUOTE = 40;
    private static final int EXACT_DIGITS = 15;

    private Cells() {}

    /** Returns the cell's number, or NaN if it holds none. */
    static double number(String cell) {
        double plain = plainDecimal(cell);
        return Double.isNaN(plain) ? Numbers.parse(cell.strip()) : plain;
    }

    /**
     * Reads a short decimal without allocating, or returns NaN. Its digits and its power of ten are both exact as
     * doubles, so their quotient is correctly rounded (Clinger, 1990, "How to read floating point numbers accurately").
     */
    private static double plainDecimal(String cell) {
        boolean negative = cell.startsWith("-");
        long whole = 0;
        long scale = 1;
        int digits = 0;
        boolean point = false;
        for (int i = negative ? 1 : 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9' && digits < EXACT_DIGITS) {
                whole = 10 * whole + (c - '0');
                scale *= point ? 10 : 1;
                digits++;
            } else if (c == '.' && !point) {
                point = true;
            } else {
                return Double.NaN;
            }
        }
        double size = digits == 0 ? Double.NaN : (double) whole / (double) scale;
        return negative ? -size : size;
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(number(cell));
    }

    /** Tells whether the cell stands for a missing value. */
    static boolean isGap(String cell) {
        return GAPS.contains(cell.strip().toLowerCase(Locale.ROOT));
    }

    /** Quotes a cell for a message, shortened if it is long. */
    static String quote(String cell) {
        return "'" + (cell.length() > LONGEST_QUOTE ? cell.substring(0, LONGEST_QUOTE) + "..." : cell) + "'";
    }
}
