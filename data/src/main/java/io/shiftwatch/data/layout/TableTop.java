package io.shiftwatch.data.layout;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.NumberCell;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.RowSource;
import io.shiftwatch.data.cell.Units;
import io.shiftwatch.data.option.DataOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The first rows of a table, sorted into title, header, units and data. */
final class TableTop {
    private static final int ROWS = 50;

    /** The names, or an empty row if there are none. */
    final Row heading;

    /** The rows above the data as they were written, the header's too. */
    final List<Row> preamble;

    final List<Row> data;
    final List<PassedOver> passedOver = new ArrayList<>();

    /** The number of a row further down that may be the true header, or 0. */
    final long rival;

    /** The number of cells in the widest of all these rows. */
    final int widest;

    TableTop(String name, RowSource source, DataOptions options, List<String> notices) {
        long given = options.header();
        List<Row> written = read(name, source, given);
        this.widest = written.stream().mapToInt(Row::size).max().orElseThrow();
        if (source.traits().named()) {
            this.heading = written.get(0);
            this.preamble = List.of();
            this.data = written.subList(1, written.size());
            this.rival = 0;
            return;
        }
        List<Row> top = new ArrayList<>(withMeasuresAsNumbers(written));
        int joined = given < 0 ? HeaderFinder.NONE : TwoRowHeader.join(top, given == 0 ? top.size() : 1);
        HeaderFinder finder = new HeaderFinder(top, options.names());
        int header =
                joined != HeaderFinder.NONE ? joined : given == 0 ? finder.find() : given > 0 ? 0 : HeaderFinder.NONE;
        int first = header != HeaderFinder.NONE ? header + 1 : given == 0 ? finder.firstData() : 0;
        this.heading = header == HeaderFinder.NONE ? new Row(0) : top.get(header);
        noteTitle(top.subList(0, header == HeaderFinder.NONE ? first : header), notices);
        while (header != HeaderFinder.NONE && finder.isUnits(first)) {
            long row = top.get(first++).number();
            passedOver.add(new PassedOver(row, row, "units"));
            notices.add("Row " + row + " was taken for units and left out.");
        }
        this.rival = given == 0 ? finder.rival(first) : 0;
        int above = first + written.size() - top.size();
        this.preamble = written.subList(0, above);
        this.data = written.subList(above, written.size());
    }

    /** Reads down to the first row with a number, and past it as far as is needed or costs no wait. */
    private static List<Row> read(String name, RowSource source, long headerRow) {
        List<Row> top = new ArrayList<>();
        int numeric = 0;
        boolean enough = false;
        while (top.size() < ROWS && (!enough || source.isAtHand())) {
            Row row = source.next();
            if (row == null) {
                break;
            }
            if (row.number() >= headerRow && !row.isBlankFrom(0)) {
                top.add(row);
                numeric += row.hasNumber() || (top.size() > 1 && hasMeasure(row)) ? 1 : 0;
                enough = numeric
                        > (top.size() == numeric && top.get(0).firstFilled().isWords() ? 1 : 0);
            }
        }
        if (headerRow > 0 && (top.isEmpty() || top.get(0).number() != headerRow)) {
            throw ShiftwatchException.badInput(name + " has nothing in row " + headerRow + ". Check --header.");
        }
        if (top.isEmpty()) {
            throw ShiftwatchException.badInput(name + " is empty. It needs a row for each sample.");
        }
        return top;
    }

    private static boolean hasMeasure(Row row) {
        return row.cells().stream().anyMatch(Cell::isMeasure);
    }

    /** Numbers show where the data begin. Where the data have none, their measures must; elsewhere "95%" may be a name. */
    private static List<Row> withMeasuresAsNumbers(List<Row> rows) {
        List<Row> lower = rows.subList(rows.size() / 2, rows.size());
        if (lower.stream().anyMatch(Row::hasNumber)) {
            return rows;
        }
        Map<Integer, String> units = new HashMap<>();
        for (Row row : lower) {
            for (int i = 0; i < row.size(); i++) {
                // A first cell that is a time of day labels its row, whether or not the row has a value.
                if (row.cell(i).isMeasure()
                        && (i > 0 || row.size() == 1 || !row.text(i).contains(":"))) {
                    units.putIfAbsent(i, UnitFinder.unitOf(row.cell(i)));
                }
            }
        }
        return rows.stream()
                .map(row -> new Row(
                        row.number(),
                        IntStream.range(0, row.size())
                                .mapToObj(i -> asNumber(row, i, units.get(i)))
                                .toArray(Cell[]::new)))
                .toList();
    }

    /** A lone cell or a first one, which may be a title such as "2024 Report", must also be in its column's unit. */
    private static Cell asNumber(Row row, int column, @Nullable String unit) {
        Cell cell = row.cell(column);
        boolean measure = unit != null
                && cell.isMeasure()
                && ((column > 0 && row.filled() > 1) || !Double.isNaN(Units.convert(1, UnitFinder.unitOf(cell), unit)));
        return measure ? new NumberCell(0, "", cell.text()) : cell;
    }

    /** A plain title is left out without a word; a row that might have been the header or data is not. */
    private void noteTitle(List<Row> skipped, List<String> notices) {
        if (skipped.isEmpty()) {
            return;
        }
        long last = skipped.get(skipped.size() - 1).number();
        passedOver.add(new PassedOver(skipped.get(0).number(), last, "a title"));
        if (skipped.stream().anyMatch(row -> row.hasNumber() || row.filled() >= heading.filled())) {
            notices.add("Everything down to row " + last
                    + " was taken for a title and left out. If that is wrong, give the header's row with --header.");
        }
    }
}
