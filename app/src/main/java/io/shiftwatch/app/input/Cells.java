package io.shiftwatch.app.input;

import io.shiftwatch.api.Numbers;
import java.util.Locale;
import java.util.Set;

/** What a cell's text means. */
final class Cells {
    private static final Set<String> GAPS = Set.of("", "na", "n/a", "#n/a", "nan");
    private static final int LONGEST_QUOTE = 40;

    private Cells() {}

    /** Returns the cell's number, or NaN if it holds none. */
    static double number(String cell) {
        return Numbers.parse(cell.strip());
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
