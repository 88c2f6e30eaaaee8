package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.Calculator;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.PublishedCell;
import io.shiftwatch.api.PublishedTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns a resource that is laid out as a paper prints it into cells. The resource is named for the table. Its
 * {@code keys} columns say what a row is about, and every other column holds figures. The resource {@code errata.txt}
 * explains the figures that are known to be wrong, one by one or, with {@code *}, for every row or column.
 */
record PrintedTable(String id, List<String> keys) {
    /** An erratum that ends so describes a difference, but does not explain it. */
    private static final String UNKNOWN_CAUSE = "The cause is not known.";

    /** One printed figure, with the keys and other figures of its row. */
    record PrintedFigure(String label, Map<String, String> row, String column) {
        String text(String name) {
            return Objects.requireNonNull(row.get(name), name);
        }

        double number(String name) {
            return Double.parseDouble(text(name));
        }

        PublishedCell computedBy(Function<Calculator, Estimate> computation) {
            return PublishedCell.of(label, column, text(column), computation);
        }
    }

    PublishedTable publish(String title, String source, Function<PrintedFigure, PublishedCell> reading) {
        return PublishedTable.of(id, title, source, () -> cells(reading));
    }

    private List<PublishedCell> cells(Function<PrintedFigure, PublishedCell> reading) {
        List<Map<String, String>> errata = PublishedTable.readRows(PrintedTable.class, "errata.txt");
        List<PublishedCell> cells = new ArrayList<>();
        for (Map<String, String> row : PublishedTable.readRows(PrintedTable.class, id + ".txt")) {
            String label = keys.stream()
                    .filter(row::containsKey)
                    .map(key -> key + " " + row.get(key))
                    .collect(Collectors.joining(", "));
            for (String column : row.keySet()) {
                if (!keys.contains(column)) {
                    PublishedCell cell = reading.apply(new PrintedFigure(label, row, column));
                    cells.add(errata.stream()
                            .filter(erratum -> id.equals(erratum.get("table"))
                                    && covers(erratum.get("rows"), label)
                                    && covers(erratum.get("column"), column))
                            .findFirst()
                            .map(erratum -> erratum.get("explanation"))
                            .map(text ->
                                    text.endsWith(UNKNOWN_CAUSE) ? cell.withUnknownCause(text) : cell.withErratum(text))
                            .orElse(cell));
                }
            }
        }
        return cells;
    }

    private static boolean covers(@Nullable String names, String name) {
        return names != null
                && (names.equals("*") || Arrays.asList(names.split("; ", -1)).contains(name));
    }
}
