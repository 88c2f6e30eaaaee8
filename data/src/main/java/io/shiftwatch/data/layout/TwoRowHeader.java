package io.shiftwatch.data.layout;

import io.shiftwatch.data.cell.Row;
import java.util.List;
import java.util.stream.IntStream;

/** A header of two rows, in which a caption such as "Weight" spans the columns that the lower row names. */
record TwoRowHeader(Row upper, Row lower) {
    private static final int FEWEST_NUMBERED = 3;

    /**
     * Makes one row of such a header, if it begins within the first {@code asked} of a table's rows.
     *
     * @return the joined row's place, or {@link Header#NONE}
     */
    static int join(List<Row> rows, int asked) {
        int widestAbove = 0;
        for (int i = 0; i < asked && i + 2 < rows.size(); i++) {
            TwoRowHeader tiers = new TwoRowHeader(rows.get(i), rows.get(i + 1));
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
        return HeaderFinder.NONE;
    }

    /** Each row fills a blank of the other, and the lower one begins under a caption. */
    private boolean interlock() {
        int start = Math.max(0, lower.cells().indexOf(lower.firstFilled()));
        return !upper.hasNumber()
                && upper.cell(start).isWords()
                && upper.cell(start + 1).isBlank()
                && !lower.cell(start + 1).isBlank()
                && IntStream.range(0, upper.size())
                        .anyMatch(i -> !upper.cell(i).isBlank() && lower.cell(i).isBlank())
                && (lower.cells().stream().allMatch(cell -> cell.isBlank() || cell.isWords()) || isNumbered(start));
    }

    private boolean isNumbered(int start) {
        int filled = lower.filled();
        return filled >= FEWEST_NUMBERED
                && IntStream.range(0, filled)
                        .allMatch(i -> lower.text(start + i).equals(Integer.toString(i + 1)));
    }

    /** Where the lower row has a name twice, its names take their captions before them. */
    private Row joined() {
        boolean repeats = lower.texts().stream()
                        .filter(cell -> !cell.isBlank())
                        .distinct()
                        .count()
                < lower.filled();
        String[] names = new String[Math.max(upper.size(), lower.size())];
        String caption = "";
        for (int i = 0; i < names.length; i++) {
            caption = upper.cell(i).isBlank() ? caption : upper.text(i);
            String below = lower.text(i);
            names[i] = below.isBlank() ? upper.text(i) : repeats ? caption + " " + below : below;
        }
        return Row.ofTexts(lower.number(), List.of(names));
    }
}
