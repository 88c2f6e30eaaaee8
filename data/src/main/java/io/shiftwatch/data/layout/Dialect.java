package io.shiftwatch.data.layout;

import io.shiftwatch.data.cell.NumberText;
import io.shiftwatch.data.cell.Quantity;
import io.shiftwatch.data.option.DateOrder;
import java.io.Serializable;

/**
 * How a file is written.
 *
 * @param format what its format is called
 * @param delimiter what separates its cells, or 0
 * @param decimal its decimal mark, or 0 if the first rows do not show one
 * @param dates the likeliest order of the parts of its dates
 */
public record Dialect(String format, char delimiter, char decimal, DateOrder dates) implements Serializable {
    /** Returns the name of a separator or a decimal mark, as the flags take it. */
    public static String nameOf(char mark) {
        return switch (mark) {
            case ',' -> "comma";
            case ';' -> "semicolon";
            case '\t' -> "tab";
            case '|' -> "bar";
            case ' ' -> "space";
            default -> "point";
        };
    }

    /** Returns the decimal mark that a number can only be read with, or 0. */
    public static char markShown(String numeral) {
        boolean point = !Double.isNaN(NumberText.number(numeral, '.'));
        boolean comma = !Double.isNaN(NumberText.number(numeral, ','));
        return point == comma ? 0 : point ? '.' : ',';
    }

    /** Returns the digits and marks of a text's number, without its unit. */
    public static String numeralOf(String text) {
        Quantity quantity = NumberText.isNumber(text) ? null : Quantity.of(text);
        return quantity == null ? text : quantity.numeral();
    }
}
