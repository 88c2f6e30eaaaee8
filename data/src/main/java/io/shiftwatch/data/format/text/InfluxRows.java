package io.shiftwatch.data.format.text;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.FormatTraits;
import io.shiftwatch.data.cell.GapCell;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.RowSource;
import io.shiftwatch.data.cell.TextCell;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * InfluxDB's annotated CSV as one table. Each block has a header of its own, and its cells are put under the first
 * block's names. A column is added that names each row's series by its measurement, field and tags.
 */
final class InfluxRows implements RowSource {
    private static final String SERIES = "series";
    private static final Set<String> OWN = Set.of("", "result", "table", "_start", "_stop", "_time", "_value");

    private final RowSource csv;
    private final List<String> notices;
    private List<String> names = List.of();
    private List<String> block = List.of();
    private List<String> grouped = List.of();
    private List<String> defaults = List.of();
    private int[] places = {};
    private int[] keys = {};
    private boolean noticed;

    InfluxRows(RowSource csv, List<String> notices) {
        this.csv = csv;
        this.notices = notices;
    }

    /** Tells whether a text begins with its header, below any annotations. */
    static boolean suit(List<String> lines) {
        return lines.stream()
                .dropWhile(line -> line.startsWith("#"))
                .limit(1)
                .anyMatch(line -> line.startsWith(",result,table,"));
    }

    @Override
    public @Nullable Row next() {
        for (Row row = csv.next(); row != null; row = csv.next()) {
            String first = row.text(0);
            if (row.fault() != null) {
                return row;
            }
            if (first.equals("#group")) {
                grouped = row.texts();
            } else if (first.equals("#default")) {
                defaults = row.texts();
            } else if (row.text(1).equals("result") && row.text(2).equals("table")) {
                boolean top = names.isEmpty();
                begin(row);
                if (top) {
                    return Row.ofTexts(
                            row.number(),
                            Stream.concat(names.stream(), Stream.of(names.contains(SERIES) ? "_series" : SERIES))
                                    .toList());
                }
            } else if (row.text(1).equals("error") && row.text(2).equals("reference")) {
                Row below = csv.next();
                throw ShiftwatchException.badInput("InfluxDB ended its answer with an error, at row " + row.number()
                        + ": " + Names.quote(below == null ? "" : below.text(1)) + ". Run the query again.");
            } else if (!first.startsWith("#") && !row.isBlankFrom(0)) {
                return arranged(row);
            }
        }
        return null;
    }

    private void begin(Row header) {
        block = header.texts();
        names = names.isEmpty() ? block : names;
        places = names.stream().mapToInt(block::indexOf).toArray();
        int[] tags = IntStream.range(0, block.size())
                .filter(i -> !OWN.contains(block.get(i)))
                .filter(i -> grouped.isEmpty()
                        ? block.contains("_value")
                        : i < grouped.size() && grouped.get(i).equals("true"))
                .toArray();
        keys = tags.length > 0 ? tags : new int[] {block.indexOf("table")};
        if (!noticed && !names.containsAll(block)) {
            noticed = true;
            notices.add("The block at row " + header.number()
                    + " has columns that the first lacks, which cannot be named: "
                    + Names.list(
                            block.stream().filter(name -> !names.contains(name)).toList()) + ".");
        }
    }

    private Row arranged(Row row) {
        if (!row.isBlankFrom(block.size())) {
            return Row.faulty(
                    row.number(),
                    row.firstFilled().text(),
                    "Row " + row.number()
                            + " has more cells than its block's header. Put quotes round a cell that holds a comma.");
        }
        Cell[] cells = new Cell[places.length + 1];
        for (int i = 0; i < places.length; i++) {
            cells[i] = places[i] <= 0 ? GapCell.BLANK : cell(row, places[i]);
        }
        cells[places.length] = new TextCell(
                IntStream.of(keys).mapToObj(key -> cell(row, key).text()).collect(Collectors.joining(" ")));
        // The table's number is a name, and no candidate for the values.
        cells[2] = new GapCell(cells[2].text());
        return new Row(row.number(), cells);
    }

    private Cell cell(Row row, int column) {
        return row.cell(column).isBlank() && column < defaults.size()
                ? new TextCell(defaults.get(column))
                : row.cell(column);
    }

    @Override
    public boolean isAtHand() {
        return csv.isAtHand();
    }

    /** Is whole once the header has been taken. */
    @Override
    public FormatTraits traits() {
        return new FormatTraits(
                "InfluxDB's CSV", ',', "", true, "_time", "_value", names.contains(SERIES) ? "_series" : SERIES);
    }

    @Override
    public void close() {
        csv.close();
    }
}
