package io.shiftwatch.app.input;

import io.shiftwatch.api.ShiftwatchException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table's column names, and its data rows, of which the first few can be looked at before they are read. */
final class Table implements AutoCloseable {
    private final String name;
    private final RowSource source;
    private final List<String> names;
    private final List<Row> ahead = new ArrayList<>();

    /** Reads the header. A table that begins with data has none, and its columns are named 1, 2 and so on. */
    Table(String name, RowSource source) {
        this.name = name;
        this.source = source;
        Row first = source.next();
        while (first != null && first.isBlankFrom(0)) {
            first = source.next();
        }
        if (first == null) {
            throw ShiftwatchException.badInput(name + " is empty. It needs a row for each sample.");
        }
        boolean headed = !isData(first.cells());
        List<String> found = new ArrayList<>();
        for (String cell : first.cells()) {
            found.add(headed && !cell.isBlank() ? cell.strip() : Integer.toString(found.size() + 1));
        }
        this.names = List.copyOf(found);
        if (!headed) {
            ahead.add(first);
        }
    }

    /** Data have a number, and otherwise only gaps and text that begins with a digit, as dates do. */
    private static boolean isData(List<String> cells) {
        return cells.stream().anyMatch(Cells::isNumber)
                && cells.stream()
                        .allMatch(cell -> Cells.isNumber(cell)
                                || Cells.isGap(cell)
                                || Character.isDigit(cell.strip().charAt(0)));
    }

    List<String> names() {
        return names;
    }

    /** Returns the row that many places after the next one, without taking it, or null past the end. */
    @Nullable
    Row peek(int places) {
        while (ahead.size() <= places) {
            Row row = read();
            if (row == null) {
                return null;
            }
            ahead.add(row);
        }
        return ahead.get(places);
    }

    /** Takes the next row, or returns null at the end. */
    @Nullable
    Row next() {
        return ahead.isEmpty() ? read() : ahead.remove(0);
    }

    /** Passes over empty rows, except in a table of one column, where they are its blank cells. */
    private @Nullable Row read() {
        Row row = source.next();
        while (row != null && names.size() > 1 && row.isBlankFrom(0)) {
            row = source.next();
        }
        if (row != null && !row.isBlankFrom(names.size())) {
            throw ShiftwatchException.badInput(name + ", row " + row.number() + " has " + row.cells().size()
                    + " cells, but the first row has " + names.size() + ". Quote text with a comma.");
        }
        return row;
    }

    @Override
    public void close() {
        source.close();
    }
}
