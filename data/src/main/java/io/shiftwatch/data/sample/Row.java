package io.shiftwatch.data.sample;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One row of a table, as text. */
final class Row {
    private static final double[] NOTHING_STORED = {};

    private final long number;
    private final String[] cells;
    private final double[] stored;

    Row(long number, String... cells) {
        this(number, cells, NOTHING_STORED);
    }

    /** Takes, beside the text, the numbers that are already read, as a workbook's are, with NaN for the other cells. */
    Row(long number, String[] cells, double[] stored) {
        this.number = number;
        this.cells = cells;
        this.stored = stored;
    }

    /** Returns where a spreadsheet or editor shows it, counted from 1 with the header included. */
    long number() {
        return number;
    }

    int size() {
        return cells.length;
    }

    List<String> cells() {
        return Arrays.asList(cells);
    }

    /** Returns a cell as written; a short row has blanks for the cells that it lacks. */
    String cell(int column) {
        return column < cells.length ? cells[column] : "";
    }

    /** Returns a copy with other text in one cell. */
    Row with(int column, String text) {
        String[] changed = new String[Math.max(cells.length, column + 1)];
        Arrays.setAll(changed, i -> i == column ? text : cell(i));
        return new Row(number, changed, stored);
    }

    /** Returns the number already read from the cell, or NaN. */
    double stored(int column) {
        return column < stored.length ? stored[column] : Double.NaN;
    }

    /** Tells whether every cell from this column on is blank. */
    boolean isBlankFrom(int column) {
        for (int i = column; i < cells.length; i++) {
            String cell = cells[i];
            if (!cell.isEmpty() && ((cell.charAt(0) > ' ' && cell.charAt(0) <= '~') || !cell.isBlank())) {
                return false;
            }
        }
        return true;
    }

    /** Counts the cells that are not blank. */
    int filled() {
        return (int) Stream.of(cells).filter(cell -> !cell.isBlank()).count();
    }

    boolean hasNumber() {
        return Stream.of(cells).anyMatch(Cells::isNumber);
    }

    /** Returns the first cell that is not blank, or a blank. */
    String firstFilled() {
        return Stream.of(cells).filter(cell -> !cell.isBlank()).findFirst().orElse("");
    }
}
