package io.shiftwatch.app.input;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Passes a table's rows through a filter that may drop some, hold some back or put others first. */
final class FilteredRows {
    private final Columns columns;
    private final int width;
    private final List<Integer> numeric;
    private final Decimals decimals;
    private final Entries filtered;
    private @Nullable Row ahead;

    FilteredRows(
            Supplier<@Nullable Row> rows,
            Columns columns,
            int width,
            Decimals decimals,
            UnaryOperator<Entries> filter) {
        this.columns = columns;
        this.width = width;
        this.numeric = decimals.columns();
        this.decimals = decimals;
        this.filtered = filter.apply(() -> reduce(rows.get()));
    }

    @Nullable
    Row peek() {
        if (ahead == null) {
            Entry entry = filtered.next();
            ahead = entry == null ? null : expand(entry);
        }
        return ahead;
    }

    @Nullable
    Row next() {
        Row row = peek();
        ahead = null;
        return row;
    }

    private @Nullable Entry reduce(@Nullable Row row) {
        if (row == null) {
            return null;
        }
        double[] numbers = new double[numeric.size()];
        Arrays.setAll(numbers, i -> decimals.read(row, numeric.get(i)));
        return new Entry(
                row.number(),
                columns.time() == Columns.NONE ? "" : row.cell(columns.time()),
                columns.subgroup() == Columns.NONE
                        ? ""
                        : row.cell(columns.subgroup()).strip(),
                numbers);
    }

    private Row expand(Entry entry) {
        String[] cells = new String[width];
        double[] stored = new double[width];
        Arrays.fill(cells, "");
        Arrays.fill(stored, Double.NaN);
        if (columns.subgroup() != Columns.NONE) {
            cells[columns.subgroup()] = entry.subgroup();
        }
        if (columns.time() != Columns.NONE) {
            cells[columns.time()] = entry.label();
        }
        for (int i = 0; i < numeric.size(); i++) {
            stored[numeric.get(i)] = entry.numbers()[i];
        }
        return new Row(entry.row(), cells, stored);
    }
}
