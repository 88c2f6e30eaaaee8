package io.shiftwatch.data.sample;

import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.CellText;
import io.shiftwatch.data.cell.GapCell;
import io.shiftwatch.data.cell.NumberCell;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.TextCell;
import io.shiftwatch.data.layout.ColumnRoles;
import io.shiftwatch.data.layout.DataTable;
import io.shiftwatch.data.layout.Layout;
import io.shiftwatch.data.layout.LayoutFinder;
import io.shiftwatch.data.layout.OrderTracker;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.option.RowOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table's data rows, typed and in order of time, without its summaries. All its streams share this. */
final class TableRows implements AutoCloseable {
    final DataTable table;
    final Layout layout;
    final ColumnRoles columns;
    final DataOptions options;
    final int[] values;
    final int[] exogenous;
    final int[] numeric;
    final ValueUnits units;

    /** Whether the values look like counts, of which a 0 may have no row. */
    final boolean counts;

    private final int labelColumn;

    private final List<Row> top;
    private final ValueCells cells;
    private final SummaryRows summaries;
    private final BareTotals totals;
    private final StrayLabels strays;
    private final SuspectCodes codes = new SuspectCodes();
    private final CarriedLabels labels;

    /** The last row that was reduced, and what came of it. A filter mostly gives that straight back. */
    private @Nullable Row whole;

    private @Nullable ParsedRow reduced;
    private @Nullable RowSpool spool;
    private @Nullable Supplier<@Nullable Row> reordered;

    TableRows(DataTable table, Layout layout, DataOptions options) {
        this.table = table;
        this.layout = layout;
        this.options = options;
        this.columns = layout.roles();
        this.values = toArray(columns.values());
        this.exogenous = toArray(columns.exogenous());
        this.numeric = toArray(columns.numeric());
        this.counts = LayoutFinder.holdsCounts(table, columns);
        this.labelColumn = columns.time();

        this.top = table.firstRows();
        this.cells = new ValueCells(table, layout, options);
        this.units = new ValueUnits(table, layout, cells);
        this.summaries = new SummaryRows(table, columns);
        this.totals = new BareTotals(table, columns);
        this.strays = new StrayLabels(table, columns);
        this.labels = CarriedLabels.ifSparse(table, columns.time(), columns.numeric());
        if (layout.order() == RowOrder.NEWEST_FIRST || (layout.order() == RowOrder.SORT && !options.isTolerant())) {
            reorder();
        }
    }

    private static int[] toArray(List<Integer> columns) {
        return columns.stream().mapToInt(Integer::intValue).toArray();
    }

    /** A blank continues the subgroup above it in the file, so it is filled in before the rows are moved. */
    private void reorder() {
        CarriedLabels subgroups = new CarriedLabels(columns.subgroup());
        CarriedLabels dates = CarriedLabels.ifSparse(table, columns.order(), columns.numeric());
        Supplier<@Nullable Row> rows = () -> {
            Row row = nextInFile();
            if (row != null) {
                subgroups.fill(row);
                dates.fill(row);
            }
            return row;
        };
        RowSpool waiting = new RowSpool(table.name(), layout);
        try {
            reordered = layout.order() == RowOrder.SORT
                    ? new SortedRows(rows, waiting, table, columns.order(), options.dateOrder(), SortedRows.RUN)
                    : new ReversedRows(rows, waiting);
        } catch (RuntimeException refusal) {
            waiting.close();
            throw refusal;
        }
        spool = waiting;
    }

    /** Starts to follow one stream's labels, unless their order is given. */
    @Nullable
    OrderTracker orderTracker() {
        if (options.order() != RowOrder.AUTO || columns.order() == ColumnRoles.NONE) {
            return null;
        }
        OrderTracker tracker = new OrderTracker(table, columns, options.dateOrder(), isKeyed());
        if (!isKeyed() && reordered == null) {
            tracker.expectConstant(top, columns);
        }
        return tracker;
    }

    boolean isKeyed() {
        return columns.key() != ColumnRoles.NONE;
    }

    String key(Row row) {
        return CellText.trim(row.text(columns.key()));
    }

    /** Takes the next row, or returns null at the end. */
    @Nullable
    Row next() {
        return reordered == null ? nextInFile() : reordered.get();
    }

    private @Nullable Row nextInFile() {
        Row row = table.next();
        while (row != null && row.fault() == null && !isSample(row)) {
            row = table.next();
        }
        return row;
    }

    /** Types a row and fills in its label, unless it is a summary. */
    private boolean isSample(Row row) {
        // Most labels have a digit, and so are neither blank nor a summary's nor strays.
        boolean coded = labelColumn != ColumnRoles.NONE && row.cell(labelColumn).hasDigit();
        if (summaries.skips(row, coded)) {
            return false;
        }
        cells.typeAll(row);
        if (totals.skips(row, coded)) {
            return false;
        }
        if (!coded) {
            strays.see(row);
        }
        labels.fill(row);
        for (int column : values) {
            codes.see(row.cell(column).value(), row.number());
        }
        return true;
    }

    int rowsEach() {
        return layout.rowsEach();
    }

    /** Keeps of a row the cells that samples are made from, with a number for each of the {@link #numeric} columns. */
    ParsedRow reduce(Row row, IntToDoubleFunction number) {
        double[] numbers = new double[numeric.length];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number.applyAsDouble(numeric[i]);
        }
        reduced = new ParsedRow(
                row.number(),
                text(row, columns.time()),
                text(row, columns.subgroup()).strip(),
                numbers);
        whole = row;
        return reduced;
    }

    static String text(Row row, int column) {
        return column == ColumnRoles.NONE ? "" : row.text(column);
    }

    /** Undoes {@link #reduce}. */
    Row expand(ParsedRow entry) {
        Row row = whole != null && entry.equals(reduced) ? whole : withTexts(entry);
        for (int i = 0; i < numeric.length; i++) {
            double number = entry.numbers()[i];
            if (!(row.cell(numeric[i]) instanceof NumberCell same && same.value() == number)) {
                row.set(numeric[i], new NumberCell(number, "", numeric[i] == columns.time() ? entry.label() : null));
            }
        }
        return row;
    }

    private Row withTexts(ParsedRow entry) {
        Row row = blank(entry.row());
        if (columns.subgroup() != ColumnRoles.NONE) {
            row.set(columns.subgroup(), new TextCell(entry.subgroup()));
        }
        if (columns.time() != ColumnRoles.NONE) {
            row.set(columns.time(), new TextCell(entry.label()));
        }
        return row;
    }

    /** Makes the row of a period that has none, which stands before {@code next}. */
    Row zero(Cell label, Row next) {
        Row row = blank(next.number());
        IntStream.of(columns.all()).forEach(column -> row.set(column, next.cell(column)));
        row.set(columns.order(), label);
        row.set(columns.time(), label);
        row.set(values[0], new NumberCell(0));
        return row;
    }

    private Row blank(long number) {
        Cell[] blanks = new Cell[layout.names().size()];
        Arrays.fill(blanks, GapCell.BLANK);
        return new Row(number, blanks);
    }

    List<String> warnings() {
        return Stream.of(
                        summaries.notice(),
                        totals.notice(),
                        strays.notice(),
                        cells.notice(),
                        codes.notice(table.missing()))
                .filter(Objects::nonNull)
                .toList();
    }

    @Override
    public void close() {
        try (table) {
            if (spool != null) {
                spool.close();
            }
        }
    }
}
