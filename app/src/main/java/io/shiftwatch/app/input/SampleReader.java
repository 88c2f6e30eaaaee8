package io.shiftwatch.app.input;

import io.shiftwatch.api.ShiftwatchException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers rows into samples: a row each, a fixed number of rows each, or the neighbours that share a key. */
final class SampleReader {
    private static final int KEYS_REMEMBERED = 1000;
    private static final int LONGEST_TOTAL = 13;
    private static final Set<String> TOTALS =
            Set.of("total", "totals", "grand total", "subtotal", "sum", "summe", "gesamt", "average", "mean");

    private final String name;
    private final Table table;
    private final Columns columns;
    private final int[] values;
    private final int[] exogenous;
    private final int rowsEach;
    private final Decimals decimals;
    private final @Nullable Chronology chronology;
    private final int totalsColumn;
    private final Gaps gaps = new Gaps();
    private final Set<String> recentKeys = new LinkedHashSet<>();
    private @Nullable String repeatedKey;
    private @Nullable String shortEnd;
    private @Nullable FilteredRows filtered;
    private long totals;
    private String firstTotal = "";

    SampleReader(Table table, Columns columns, DataOptions options, Dialect dialect) {
        this.name = table.name();
        this.table = table;
        this.columns = columns;
        this.values = columns.values().stream().mapToInt(Integer::intValue).toArray();
        this.exogenous =
                columns.exogenous().stream().mapToInt(Integer::intValue).toArray();
        this.rowsEach = options.subgroupSize == null ? 1 : options.subgroupSize;
        if (makesSubgroups() && (options.hasExposure() || options.hasExogenous())) {
            throw ShiftwatchException.badInput((options.hasExposure() ? "--exposure" : "--exogenous")
                    + " needs one value in each sample. Name one --column, without --subgroup or --subgroup-size.");
        }
        List<Integer> numeric = new ArrayList<>(columns.values());
        numeric.addAll(columns.exogenous());
        if (columns.exposure() != Columns.NONE) {
            numeric.add(columns.exposure());
        }
        this.decimals = new Decimals(
                table, numeric, List.of(columns.time(), columns.order(), columns.subgroup()), dialect.decimal());
        boolean asked = dialect.order() == Dialect.Order.AUTO && columns.order() != Columns.NONE;
        this.chronology = asked ? new Chronology(table, columns.order(), dialect.dates()) : null;
        if (dialect.order() == Dialect.Order.NEWEST_FIRST) {
            table.reverse(columns.subgroup());
        } else if (asked && new Chronology(table, columns.order(), dialect.dates()).startsNewestFirst()) {
            table.notice("The labels in column " + Cells.quote(table.names().get(columns.order()))
                    + " run newest first, so the rows were charted from the bottom up."
                    + " To keep the file's order, give --order oldest-first.");
            table.reverse(columns.subgroup());
        }
        int labels = columns.time() == Columns.NONE ? 0 : columns.time();
        this.totalsColumn = table.firstRows().stream()
                                .filter(row -> isTotal(row.cell(labels)))
                                .count()
                        > 2
                ? Columns.NONE
                : labels;
    }

    private static boolean isTotal(String label) {
        return !label.isEmpty()
                && label.charAt(0) > '9'
                && label.length() <= LONGEST_TOTAL
                && TOTALS.contains(label.replace(":", "").strip().toLowerCase(Locale.ROOT));
    }

    /** A total would pass for a huge shift. Its word stands in the labels' column, or in the first if that is blank. */
    private boolean skipsTotal(Row row) {
        if (totalsColumn == Columns.NONE) {
            return false;
        }
        String label = row.cell(row.cell(totalsColumn).isEmpty() ? 0 : totalsColumn);
        if (!isTotal(label)) {
            return false;
        }
        if (totals++ == 0) {
            firstTotal = "row " + row.number() + " (" + Cells.quote(label) + ")";
        }
        return true;
    }

    void filter(UnaryOperator<Entries> filter) {
        filtered = new FilteredRows(this::nextUnfiltered, columns, table.names().size(), decimals, filter);
    }

    private @Nullable Row nextUnfiltered() {
        Row row = table.next();
        while (row != null && skipsTotal(row)) {
            row = table.next();
        }
        if (row != null && chronology != null) {
            chronology.see(row);
        }
        return row;
    }

    private @Nullable Row next() {
        return filtered == null ? table.next() : filtered.next();
    }

    private @Nullable Row peek() {
        return filtered == null ? table.peek(0) : filtered.peek();
    }

    int rowsEach() {
        return columns.subgroup() == Columns.NONE ? rowsEach : 0;
    }

    boolean makesSubgroups() {
        return values.length > 1 || rowsEach > 1 || columns.subgroup() != Columns.NONE;
    }

    /** Fills in the next sample that has a value, or returns false at the end. */
    boolean read(Series.Sample sample) {
        for (Row row = next(); row != null; row = next()) {
            if (skipsTotal(row)) {
                continue;
            }
            if (chronology != null && filtered == null) {
                chronology.see(row);
            }
            sample.count = 0;
            sample.row = row.number();
            sample.label = columns.time() == Columns.NONE ? null : row.cell(columns.time());
            take(row, sample);
            if (columns.subgroup() != Columns.NONE) {
                takeSameKey(row, sample);
            } else if (rowsEach > 1) {
                takeFixedNumber(sample);
            }
            if (sample.count > 0 && takeCovariates(row, sample)) {
                return true;
            }
        }
        return false;
    }

    /** A blank key continues the subgroup above, as a spreadsheet's merged cells do. */
    private void takeSameKey(Row first, Series.Sample sample) {
        String key = first.cell(columns.subgroup()).strip();
        if (key.isEmpty()) {
            throw ShiftwatchException.badInput(
                    table.place(first, columns.subgroup()) + " is blank. The first row must name its subgroup.");
        }
        if (repeatedKey == null && !recentKeys.add(Cells.quote(key) + key.hashCode())) {
            repeatedKey = "Subgroup " + Cells.quote(key) + " comes again at row " + first.number()
                    + ", and is a new sample there: only neighbouring rows are joined. Sort the rows if that is wrong.";
        }
        if (recentKeys.size() > KEYS_REMEMBERED) {
            recentKeys.remove(recentKeys.iterator().next());
        }
        for (Row row = peek(); row != null; row = peek()) {
            String next = row.cell(columns.subgroup()).strip();
            if (!next.isEmpty() && !next.equals(key)) {
                return;
            }
            next();
            if (!skipsTotal(row)) {
                take(row, sample);
            }
        }
    }

    /** A gap keeps its place, so that it does not move every later row into the wrong subgroup. */
    private void takeFixedNumber(Series.Sample sample) {
        for (int taken = 1; taken < rowsEach; taken++) {
            Row row = next();
            while (row != null && skipsTotal(row)) {
                row = next();
            }
            if (row == null) {
                shortEnd = "The last subgroup has " + taken + " of its " + rowsEach + " rows.";
                return;
            }
            take(row, sample);
        }
    }

    private void take(Row row, Series.Sample sample) {
        for (int column : values) {
            double value = number(row, column);
            if (!Double.isNaN(value)) {
                sample.add(value);
            }
        }
        if (sample.count > Limits.SUBGROUP) {
            throw ShiftwatchException.badInput(name + ", row " + sample.row + " begins a subgroup of more than "
                    + Limits.SUBGROUP + " values, which is the limit. Check --subgroup and --subgroup-size.");
        }
    }

    private boolean takeCovariates(Row row, Series.Sample sample) {
        if (columns.exposure() != Columns.NONE) {
            sample.exposure = number(row, columns.exposure());
            if (sample.exposure <= 0) {
                throw ShiftwatchException.badInput(table.place(row, columns.exposure())
                        + ": an exposure must be above 0. Correct it, or leave it blank to skip the row.");
            }
        }
        boolean whole = !Double.isNaN(sample.exposure);
        for (int i = 0; i < exogenous.length; i++) {
            sample.exogenous[i] = number(row, exogenous[i]);
            whole &= !Double.isNaN(sample.exogenous[i]);
        }
        return whole;
    }

    /** Returns a cell's finite number, or NaN for a gap. */
    private double number(Row row, int column) {
        double value = decimals.read(row, column);
        if (Double.isNaN(value)) {
            gaps.add(row.number(), table.names().get(column));
        }
        return value;
    }

    long gaps() {
        return gaps.count();
    }

    List<String> warnings() {
        String summaries = totals == 0
                ? null
                : "Left out " + firstTotal + (totals > 1 ? " and " + (totals - 1) + " more" : "")
                        + " as a summary of other rows. If it is a sample, give it another label.";
        return Stream.of(
                        gaps.notice(),
                        chronology == null ? null : chronology.notice(),
                        summaries,
                        repeatedKey,
                        shortEnd)
                .filter(Objects::nonNull)
                .toList();
    }
}
