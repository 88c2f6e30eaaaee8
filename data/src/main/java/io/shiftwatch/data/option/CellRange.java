package io.shiftwatch.data.option;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import java.io.Serializable;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A block of a sheet, with its edges. Columns count from 0, and rows from 1. */
public record CellRange(int firstColumn, int lastColumn, long firstRow, long lastRow) implements Serializable {
    private static final Pattern FORM = Pattern.compile("([A-Z]{1,3})([1-9]\\d{0,8})?:([A-Z]{1,3})([1-9]\\d{0,8})?");

    /** Reads {@code A4:F200}. Either row may be left out. */
    static CellRange parse(String text) {
        Matcher parts = FORM.matcher(text.replace("$", "").strip().toUpperCase(Locale.ROOT));
        if (parts.matches()) {
            CellRange range = new CellRange(
                    column(parts.group(1)),
                    column(parts.group(3)),
                    parts.group(2) == null ? 1 : Long.parseLong(parts.group(2)),
                    parts.group(4) == null ? Long.MAX_VALUE : Long.parseLong(parts.group(4)));
            if (range.firstColumn <= range.lastColumn && range.firstRow <= range.lastRow) {
                return range;
            }
        }
        throw ShiftwatchException.badInput(
                "--range takes the top left and bottom right cells, such as A4:F200 or A4:F, not " + Names.quote(text)
                        + ".");
    }

    private static int column(String letters) {
        return letters.chars().reduce(0, (before, letter) -> 26 * before + letter - 'A' + 1) - 1;
    }
}
