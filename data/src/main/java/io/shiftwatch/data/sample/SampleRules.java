package io.shiftwatch.data.sample;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.layout.ColumnRoles;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.option.RowOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a table's rows become samples: what all its streams share. */
final class SampleRules {
    final Table table;
    final ColumnRoles columns;
    final int[] values;
    final int[] exogenous;
    final int rowsEach;
    final Decimals decimals;
    private final DataOptions options;
    private final boolean findsOrder;
    private final Totals totals;
    private final StrayLabels strays;
    private final CarriedLabels labels;
    private final boolean reversed;

    SampleRules(Table table, ColumnRoles columns, DataOptions options) {
        this.options = options;
        this.table = table;
        this.columns = columns;
        this.values = columns.values().stream().mapToInt(Integer::intValue).toArray();
        this.exogenous =
                columns.exogenous().stream().mapToInt(Integer::intValue).toArray();
        this.rowsEach = options.rowsEach();
        if (makesSubgroups() && (options.hasExposure() || !columns.exogenous().isEmpty())) {
            throw ShiftwatchException.badInput((options.hasExposure() ? "--exposure" : "--exogenous")
                    + " needs one value in each sample. Name one --column, without --subgroup or --subgroup-size.");
        }
        List<Integer> numeric = new ArrayList<>(columns.values());
        numeric.addAll(columns.exogenous());
        if (columns.exposure() != ColumnRoles.NONE) {
            numeric.add(columns.exposure());
        }
        this.decimals = new Decimals(
                table, numeric, List.of(columns.time(), columns.order(), columns.subgroup()), options.decimal());
        this.findsOrder = options.order() == RowOrder.AUTO && columns.order() != ColumnRoles.NONE;
        this.totals = new Totals(table, columns);
        this.strays = new StrayLabels(table, columns);
        this.labels = CarriedLabels.ifSparse(table, columns.time(), numeric);
        this.reversed = options.order() == RowOrder.NEWEST_FIRST || (findsOrder && startsNewestFirst());
        if (findsOrder && reversed) {
            table.notice("The labels in column " + Names.quote(table.names().get(columns.order()))
                    + " run newest first, so the rows were charted from the bottom up."
                    + " To keep the file's order, give --order oldest-first.");
        } else if (findsOrder && !isKeyed()) {
            Chronology.noticeCountdown(table, columns.order());
        }
        if (reversed) {
            reverse();
        }
    }

    /** A blank continues the subgroup above it in the file, so it is filled in before the rows are turned round. */
    private void reverse() {
        CarriedLabels subgroups = new CarriedLabels(columns.subgroup());
        table.reverse(() -> {
            Row row = nextInFile();
            return row == null ? null : subgroups.fill(row);
        });
    }

    /** Only the first key's rows are asked: from one key to the next, time may well step back. */
    private boolean startsNewestFirst() {
        Row top = isKeyed() ? table.peek(0) : null;
        return new Chronology(table, columns.order(), options.dateOrder(), false)
                .startsNewestFirst(row -> top == null || key(row).equals(key(top)));
    }

    /** Starts to follow one stream's labels, unless their order is given. */
    @Nullable
    Chronology chronology() {
        return findsOrder ? new Chronology(table, columns.order(), options.dateOrder(), isKeyed()) : null;
    }

    boolean isKeyed() {
        return columns.key() != ColumnRoles.NONE;
    }

    String key(Row row) {
        return Cells.trim(row.cell(columns.key()));
    }

    /** Takes the next row that is not a total, or returns null at the end. */
    @Nullable
    Row next() {
        return reversed ? table.next() : nextInFile();
    }

    private @Nullable Row nextInFile() {
        Row row = table.next();
        while (row != null && totals.skips(row)) {
            row = table.next();
        }
        if (row == null) {
            return null;
        }
        strays.see(row);
        return labels.fill(row);
    }

    int rowsEach() {
        return columns.subgroup() == ColumnRoles.NONE ? rowsEach : 0;
    }

    boolean makesSubgroups() {
        return values.length > 1 || rowsEach > 1 || columns.subgroup() != ColumnRoles.NONE;
    }

    /** Keeps of a row the cells that samples are made from. */
    ParsedRow reduce(Row row) {
        List<Integer> numeric = decimals.columns();
        double[] numbers = new double[numeric.size()];
        Arrays.setAll(numbers, i -> decimals.read(row, numeric.get(i)));
        return new ParsedRow(
                row.number(),
                columns.time() == ColumnRoles.NONE ? "" : row.cell(columns.time()),
                columns.subgroup() == ColumnRoles.NONE
                        ? ""
                        : row.cell(columns.subgroup()).strip(),
                numbers);
    }

    /** Undoes {@link #reduce}. */
    Row expand(ParsedRow entry) {
        List<Integer> numeric = decimals.columns();
        int width = table.names().size();
        String[] cells = new String[width];
        double[] stored = new double[width];
        Arrays.fill(cells, "");
        Arrays.fill(stored, Double.NaN);
        if (columns.subgroup() != ColumnRoles.NONE) {
            cells[columns.subgroup()] = entry.subgroup();
        }
        if (columns.time() != ColumnRoles.NONE) {
            cells[columns.time()] = entry.label();
        }
        for (int i = 0; i < numeric.size(); i++) {
            stored[numeric.get(i)] = entry.numbers()[i];
        }
        return new Row(entry.row(), cells, stored);
    }

    List<String> warnings() {
        return Stream.of(totals.notice(), strays.notice())
                .filter(Objects::nonNull)
                .toList();
    }
}
