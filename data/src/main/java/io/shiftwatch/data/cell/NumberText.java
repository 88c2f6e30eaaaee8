package io.shiftwatch.data.cell;

import io.shiftwatch.api.Numbers;
import java.util.regex.Pattern;

/** Reads bare numbers, as any country writes them. */
public final class NumberText {
    private static final int LONGEST_GROUPED = 60;

    /** One for each number of digits that a double is sure to hold exactly. */
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    /** Thousands in threes, or in the twos of India, with one separator throughout. */
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}(?:([., '’])\\d{3}(?:\\1\\d{3})*|(?<!\\d{3})(?:,\\d\\d)+,\\d{3})");

    private NumberText() {}

    /** Returns the cell's number, given its decimal mark, or NaN if it holds none. */
    public static double number(String cell, char mark) {
        double plain = plainDecimal(cell, mark);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        String text = CellText.halfWidth(CellText.trim(cell)).replace('−', '-');
        int at = text.indexOf(mark);
        String whole = at < 0 ? text : text.substring(0, at);
        if (whole.length() < LONGEST_GROUPED && GROUPED.matcher(whole).matches()) {
            whole = whole.replaceAll("[., '’]", "");
        }
        return whole.contains(".") ? Double.NaN : Numbers.parse(at < 0 ? whole : whole + "." + text.substring(at + 1));
    }

    /** As {@link #plainDecimal(char[], int, int, char)}, for a whole cell. */
    public static double plainDecimal(String cell, char mark) {
        return plainDecimal(cell.toCharArray(), 0, cell.length(), mark);
    }

    /**
     * Reads a short decimal, or returns NaN. Its digits and its power of ten are both exact as
     * doubles, so their quotient is correctly rounded (Clinger, 1990, "How to read floating point numbers accurately").
     */
    public static double plainDecimal(char[] text, int from, int to, char mark) {
        boolean negative = from < to && text[from] == '-';
        int first = negative ? from + 1 : from;
        int point = -1;
        long whole = 0;
        for (int i = first; i < to; i++) {
            char digit = (char) (text[i] - '0');
            if (digit <= 9) {
                whole = 10 * whole + digit;
            } else if (text[i] == mark && point < 0) {
                point = i;
            } else {
                return Double.NaN;
            }
        }
        int digits = to - first - (point < 0 ? 0 : 1);
        if (digits == 0 || digits >= POWERS_OF_TEN.length) {
            return Double.NaN;
        }
        double size = (double) whole / POWERS_OF_TEN[point < 0 ? 0 : to - 1 - point];
        return negative ? -size : size;
    }

    /** Tells whether the cell is a number with either decimal mark. */
    public static boolean isNumber(String cell) {
        return !hasMarksOfTime(cell) && (!Double.isNaN(number(cell, '.')) || !Double.isNaN(number(cell, ',')));
    }

    /** Rules out most dates and times, which take long to fail as numbers. */
    private static boolean hasMarksOfTime(String cell) {
        for (int i = 1; i < cell.length(); i++) {
            char next = cell.charAt(i);
            if (next == ':' || next == '/' || (next == '-' && Character.isDigit(cell.charAt(i - 1)))) {
                return true;
            }
        }
        return false;
    }
}
