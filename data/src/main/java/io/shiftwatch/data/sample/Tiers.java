package io.shiftwatch.data.sample;

import java.util.List;
import java.util.stream.IntStream;

/** A header of two rows, in which a caption such as "Weight" spans the columns that the lower row names. */
record Tiers(Row upper, Row lower) {
    private static final int FEWEST_NUMBERED = 3;

    /**
     * Makes one row of such a header, if it begins within the first {@code asked} of a table's rows.
     *
     * @return the joined row's place, or {@link Header#NONE}
     */
    static int join(List<Row> rows, int asked) {
        int widestAbove = 0;
        for (int i = 0; i < asked && i + 2 < rows.size(); i++) {
            Tiers tiers = new Tiers(rows.get(i), rows.get(i + 1));
            if (rows.get(i + 2).hasNumber() && tiers.interlock()) {
                Row joined = tiers.joined();
                if (joined.filled() > widestAbove) {
                    rows.remove(i);
                    rows.set(i, joined);
                    return i;
                }
            }
            widestAbove = Math.max(widestAbove, rows.get(i).filled());
        }
        return Header.NONE;
    }

    /** Each row fills a blank of the other, and the lower one begins under a caption. */
    private boolean interlock() {
        int start = lower.cells().indexOf(lower.firstFilled());
        return !upper.hasNumber()
                && Cells.isWords(upper.cell(start))
                && upper.cell(start + 1).isBlank()
                && !lower.cell(start + 1).isBlank()
                && IntStream.range(0, upper.size())
                        .anyMatch(i -> !upper.cell(i).isBlank() && lower.cell(i).isBlank())
                && (lower.cells().stream().allMatch(cell -> cell.isBlank() || Cells.isWords(cell))
                        || isNumbered(start));
    }

    private boolean isNumbered(int start) {
        int filled = lower.filled();
        return filled >= FEWEST_NUMBERED
                && IntStream.range(0, filled)
                        .allMatch(i -> lower.cell(start + i).equals(Integer.toString(i + 1)));
    }

    /** Where the lower row has a name twice, its names take their captions before them. */
    private Row joined() {
        boolean repeats = lower.cells().stream()
                        .filter(cell -> !cell.isBlank())
                        .distinct()
                        .count()
                < lower.filled();
        String[] names = new String[Math.max(upper.size(), lower.size())];
        String caption = "";
        for (int i = 0; i < names.length; i++) {
            caption = upper.cell(i).isBlank() ? caption : upper.cell(i);
            String below = lower.cell(i);
            names[i] = below.isBlank() ? upper.cell(i) : repeats ? caption + " " + below : below;
        }
        return new Row(lower.number(), names);
    }
}
