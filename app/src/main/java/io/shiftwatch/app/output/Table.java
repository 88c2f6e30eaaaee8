package io.shiftwatch.app.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Aligned columns under a header, for people to read. */
public final class Table {
    private final List<String> header = new ArrayList<>();
    private final List<Boolean> rightAligned = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    /** Adds a column of words, aligned left. */
    public Table words(String title) {
        return column(title, false);
    }

    /** Adds a column of numbers, aligned right. */
    public Table numbers(String title) {
        return column(title, true);
    }

    private Table column(String title, boolean right) {
        header.add(Text.printable(title));
        rightAligned.add(right);
        return this;
    }

    /** Adds a row, with a cell for each column. */
    public void row(List<String> cells) {
        rows.add(cells.stream().map(Text::printable).toList());
    }

    /** Returns the columns' titles. */
    public List<String> header() {
        return Collections.unmodifiableList(header);
    }

    /** Tells whether a column holds numbers. */
    public boolean isNumbers(int column) {
        return rightAligned.get(column);
    }

    /** Returns the rows. */
    public List<List<String>> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** Writes the table to standard output. */
    public void print(Terminal terminal) {
        lines().forEach(terminal::line);
    }

    /** Returns the header and the rows, aligned. */
    public List<String> lines() {
        int[] widths = header.stream().mapToInt(String::length).toArray();
        for (List<String> row : rows) {
            Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
        }
        return Stream.concat(Stream.of(header), rows.stream())
                .map(row -> layOut(row, widths))
                .toList();
    }

    private String layOut(List<String> cells, int[] widths) {
        StringJoiner line = new StringJoiner("  ");
        for (int i = 0; i < widths.length; i++) {
            String padding = " ".repeat(widths[i] - cells.get(i).length());
            line.add(rightAligned.get(i) ? padding + cells.get(i) : cells.get(i) + padding);
        }
        return line.toString().stripTrailing();
    }
}
