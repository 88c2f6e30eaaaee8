package io.shiftwatch.app.input;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Knows the rows that sum up other rows, which would pass for huge shifts, and counts those left out. */
final class Totals {
    private static final int LONGEST_TOTAL = 13;
    private static final Set<String> TOTALS =
            Set.of("total", "totals", "grand total", "subtotal", "sum", "summe", "gesamt", "average", "mean");

    private final int labels;
    private final int key;
    private long count;
    private String first = "";

    /** Where many of the top rows have such a label, it is taken for a name, and no row is left out. */
    Totals(Table table, Columns columns) {
        int column = columns.time() == Columns.NONE ? 0 : columns.time();
        long atTop = table.firstRows().stream()
                .filter(row -> isTotal(row.cell(column)))
                .count();
        this.labels = atTop > 2 ? Columns.NONE : column;
        this.key = columns.key();
    }

    private static boolean isTotal(String label) {
        return !label.isEmpty()
                && label.charAt(0) > '9'
                && label.length() <= LONGEST_TOTAL
                && TOTALS.contains(label.replace(":", "").strip().toLowerCase(Locale.ROOT));
    }

    /** A total's word stands in the labels' column, or in the first if that is blank. */
    boolean skips(Row row) {
        if (labels == Columns.NONE) {
            return false;
        }
        int column = row.cell(labels).isEmpty() ? 0 : labels;
        String label = row.cell(column);
        if (column == key || !isTotal(label)) {
            return false;
        }
        if (count++ == 0) {
            first = "row " + row.number() + " (" + Cells.quote(label) + ")";
        }
        return true;
    }

    List<String> warnings() {
        return count == 0
                ? List.of()
                : List.of("Left out " + first + (count > 1 ? " and " + (count - 1) + " more" : "")
                        + " as a summary of other rows. If it is a sample, give it another label.");
    }
}
