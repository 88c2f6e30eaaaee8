package io.shiftwatch.data.sample;

import io.shiftwatch.api.Names;
import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.NumberCell;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.layout.ColumnRoles;
import io.shiftwatch.data.layout.DataTable;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Knows the rows that sum up other rows, which would pass for huge shifts. It is shown the rows in the file's order. */
final class SummaryRows {
    private static final int LONGEST_LABEL = 40;

    /** Labels of a summary, without their spaces and punctuation. */
    private static final Set<String> SUMMARIES = Set.of(("total totals grandtotal subtotal sum summe gesamt average avg"
                    + " mean grandmean grandaverage overallmean overallaverage mittelwert median minimum maximum stdev"
                    + " stddev stddeviation standarddeviation variance cpk ppk ucl lcl usl lsl xbar rbar xdoublebar")
            .split(" "));

    /** These may also be the name of a person, a place or a product. */
    private static final Set<String> DOUBTFUL = Set.of("min", "max", "sd", "sigma", "range", "count", "n", "cp", "pp");

    private final int labels;
    private final int key;
    /** Where a summary's word may stand if its label is blank: left of the values, or among them. */
    private final int[] captions;

    /** The columns that begin with a date, a number or a code, where a word stands out. */
    private final BitSet coded = new BitSet();

    private boolean afterSummary;
    private long count;
    private String first = "";

    /** Where the labels are words and many at the top are those of a summary, they are taken for names. */
    SummaryRows(DataTable table, ColumnRoles columns) {
        int column = columns.time() == ColumnRoles.NONE ? 0 : columns.time();
        List<Row> top = table.firstRows();
        this.captions = IntStream.concat(
                        IntStream.range(0, Collections.min(columns.values())),
                        columns.values().stream().mapToInt(Integer::intValue).sorted())
                .toArray();
        for (int i = 0; i < table.names().size() && !top.isEmpty(); i++) {
            coded.set(i, top.get(0).cell(i).hasDigit());
        }
        long atTop = top.stream()
                .filter(row -> SUMMARIES.contains(letters(row.text(column))))
                .count();
        this.labels = atTop > 2 && !coded.get(column) ? ColumnRoles.NONE : column;
        this.key = columns.key();
    }

    private static String letters(String label) {
        StringBuilder letters = new StringBuilder();
        if (label.length() <= LONGEST_LABEL) {
            label.codePoints().filter(Character::isLetterOrDigit).forEach(letters::appendCodePoint);
        }
        return letters.toString().toLowerCase(Locale.ROOT);
    }

    /** Takes whether the row is already known to have a label with a digit. */
    boolean skips(Row row, boolean digits) {
        if (labels == ColumnRoles.NONE || (!afterSummary && (digits || row.cell(labels) instanceof NumberCell))) {
            return false;
        }
        int column = labelled(row);
        Cell label = row.cell(column);
        boolean summary = column != key && !label.hasDigit() && !label.isBlank() && isSummary(label, column);
        // Not set afresh: a write on every row slows the thread that reads the memory beside it.
        if (summary != afterSummary) {
            afterSummary = summary;
        }
        if (summary && count++ == 0) {
            first = "row " + row.number() + " (" + Names.quote(label.text()) + ")";
        }
        return summary;
    }

    private int labelled(Row row) {
        if (!isEmpty(row.cell(labels))) {
            return labels;
        }
        for (int column : captions) {
            if (!isEmpty(row.cell(column))) {
                return column;
            }
        }
        return labels;
    }

    private static boolean isEmpty(Cell cell) {
        return cell.isBlank() && cell.text().isEmpty();
    }

    private boolean isSummary(Cell label, int column) {
        String word = letters(label.text());
        if (DOUBTFUL.contains(word)) {
            return coded.get(column) || afterSummary;
        }
        return SUMMARIES.contains(word) || (afterSummary && coded.get(column) && label.isWords());
    }

    @Nullable
    String notice() {
        return count == 0
                ? null
                : "Left out " + first + (count > 1 ? " and " + (count - 1) + " more" : "")
                        + " as a summary of other rows. If it is a sample, give it another label.";
    }
}
