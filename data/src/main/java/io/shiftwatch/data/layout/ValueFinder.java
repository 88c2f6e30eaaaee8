package io.shiftwatch.data.layout;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.Units;
import io.shiftwatch.data.option.DateOrder;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the column of values. One of bare numbers comes before one of measures, such as prices or durations. */
final class ValueFinder {
    private final DataTable table;
    private final boolean keyed;

    ValueFinder(DataTable table, boolean keyed) {
        this.table = table;
        this.keyed = keyed;
    }

    /** Returns the columns that are not taken. */
    List<Integer> others(Set<Integer> taken) {
        return IntStream.range(0, table.names().size())
                .filter(i -> !taken.contains(i))
                .boxed()
                .toList();
    }

    /** Returns the only other column, or else those of bare numbers. */
    List<Integer> plainest(Set<Integer> taken) {
        List<Integer> others = others(taken);
        return others.size() == 1
                ? others
                : others.stream().filter(this::holdsNumbers).toList();
    }

    /** Returns the columns that could be the values. */
    List<Integer> candidates(Set<Integer> taken) {
        List<Integer> all = others(taken).stream()
                .filter(column -> holdsNumbers(column) || holdsMeasures(column))
                .toList();
        return all.isEmpty()
                ? others(taken).stream().filter(this::holdsSomeNumbers).toList()
                : all;
    }

    /** Returns the one candidate, or refuses to choose. */
    int choose(Set<Integer> taken) {
        List<Integer> plain = plainest(taken);
        if (plain.size() == 1) {
            return plain.get(0);
        }
        List<Integer> all = candidates(taken);
        if (all.size() == 1) {
            return all.get(0);
        }
        throw ShiftwatchException.badInput(
                all.isEmpty()
                        ? table.name() + " has no column of numbers to watch. Its columns are "
                                + Names.list(ColumnNames.shortened(table.names())) + ": name one with --column."
                        : table.name() + " has several columns of numbers: " + list(all)
                                + ". Choose one with --column.");
    }

    /** Names the columns that might have been meant in place of the one that was taken unasked. */
    void noticeRivals(int chosen, int labels, Set<Integer> taken) {
        String name = Names.quote(table.names().get(chosen));
        if (ColumnNames.namesTime(table.names().get(chosen))) {
            table.notice("The values were taken from column " + name
                    + ", which is named like a time. If that is right, say so with --column.");
        }
        // A time of day could be read as a duration, but is a rival only to a column that merely numbers the rows.
        boolean numbering = ColumnNames.namesLabels(table.names().get(chosen));
        List<Integer> rivals = others(taken).stream()
                .filter(column -> column != labels || numbering || holdsQuantities(column) || goesUpAndDown(column))
                .filter(column -> column != chosen
                        && (numbering || !ColumnNames.namesLabels(table.names().get(column))))
                .filter(column -> holdsMeasures(column)
                        || (column != labels && !holdsNumbers(column) && holdsSomeNumbers(column)))
                .toList();
        if (!rivals.isEmpty()) {
            table.notice("The values were taken from column " + name + ". There are also numbers in " + list(rivals)
                    + ": choose with --column.");
        }
    }

    private String list(List<Integer> columns) {
        return Names.list(
                ColumnNames.shortened(columns.stream().map(table.names()::get).toList()));
    }

    private boolean goesUpAndDown(int column) {
        double[] times = entries(column).stream()
                .mapToDouble(cell -> cell.time(DateOrder.YMD))
                .toArray();
        return IntStream.of(1, -1)
                .allMatch(way -> IntStream.range(1, times.length)
                                .filter(i -> way * (times[i] - times[i - 1]) > 0)
                                .count()
                        > times.length / 4);
    }

    private List<Cell> entries(int column) {
        List<Cell> entries = table.firstRows().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isGap())
                .toList();
        return entries.isEmpty() ? List.of(table.firstEntry(column)) : entries;
    }

    /** One bad cell at the top must not hide a column, or another would be watched in its place without a word. */
    boolean holdsNumbers(int column) {
        List<Cell> entries = entries(column);
        return 2 * entries.stream().filter(Cell::isNumber).count() >= entries.size();
    }

    /** Tells whether a column has numbers among its codes, or below the blanks at its top. */
    private boolean holdsSomeNumbers(int column) {
        List<Cell> entries = table.firstEntry(column).isBlank()
                ? table.survey().stream()
                        .map(row -> row.cell(column))
                        .filter(cell -> !cell.isGap())
                        .limit(20)
                        .toList()
                : entries(column);
        long numbers = entries.stream().filter(Cell::isNumber).count();
        return numbers > 1 && 5 * numbers >= entries.size();
    }

    /** Codes such as 12A and 12B have no one unit. The streams of a grouped table may each have their own. */
    boolean holdsMeasures(int column) {
        List<Cell> entries = entries(column);
        List<String> units =
                entries.stream().filter(Cell::isMeasure).map(UnitFinder::unitOf).toList();
        return !units.isEmpty()
                && 2 * (units.size() + entries.stream().filter(Cell::isNumber).count()) >= entries.size()
                && (keyed || units.stream().allMatch(unit -> !Double.isNaN(Units.convert(1, unit, units.get(0)))));
    }

    /** Tells whether a column holds measures that cannot be times of day. */
    boolean holdsQuantities(int column) {
        return holdsMeasures(column) && !table.firstEntry(column).text().contains(":");
    }
}
