package io.shiftwatch.data.cell;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One row of a table. Whoever takes it from its source owns it, and may change its cells. */
public final class Row {
    private final long number;
    private Cell[] cells;
    private @Nullable String fault;

    /** Takes its cells without a copy. */
    public Row(long number, Cell... cells) {
        this.number = number;
        this.cells = cells;
    }

    /** Makes a row of text. */
    public static Row ofTexts(long number, List<String> texts) {
        return new Row(number, texts.stream().map(TextCell::new).toArray(Cell[]::new));
    }

    /** Makes a row whose cells cannot be told apart, and says why. */
    public static Row faulty(long number, String line, String fault) {
        return new Row(number, new TextCell(line)).withFault(fault);
    }

    /** Returns a row with these cells, which cannot be trusted for this reason. */
    public Row withFault(String reason) {
        Row row = new Row(number, cells);
        row.fault = reason;
        return row;
    }

    /** Returns where a spreadsheet or editor shows it, counted from 1 with the header included. */
    public long number() {
        return number;
    }

    /** Returns why its cells cannot be told apart, if they cannot. */
    public @Nullable String fault() {
        return fault;
    }

    /** Returns the number of its cells. */
    public int size() {
        return cells.length;
    }

    /** Returns its cells. */
    public List<Cell> cells() {
        return Arrays.asList(cells);
    }

    /** Returns its cells as they are written. */
    public List<String> texts() {
        return Stream.of(cells).map(Cell::text).toList();
    }

    /** Returns a cell; a short row has blanks for the cells that it lacks. */
    public Cell cell(int column) {
        return column < cells.length ? cells[column] : GapCell.BLANK;
    }

    /** Returns a cell as it is written. */
    public String text(int column) {
        return cell(column).text();
    }

    /** Replaces a cell. */
    public void set(int column, Cell cell) {
        int size = cells.length;
        if (column >= size) {
            cells = Arrays.copyOf(cells, column + 1);
            Arrays.fill(cells, size, column, GapCell.BLANK);
        }
        cells[column] = cell;
    }

    /** Tells whether every cell from this column on is blank. */
    public boolean isBlankFrom(int column) {
        for (int i = column; i < cells.length; i++) {
            if (!cells[i].isBlank()) {
                return false;
            }
        }
        return true;
    }

    /** Counts the cells that are not blank. */
    public int filled() {
        return (int) Stream.of(cells).filter(cell -> !cell.isBlank()).count();
    }

    /** Tells whether a cell is a bare number. */
    public boolean hasNumber() {
        return Stream.of(cells).anyMatch(Cell::isNumber);
    }

    /** Returns the first cell that is not blank, or a blank. */
    public Cell firstFilled() {
        return Stream.of(cells).filter(cell -> !cell.isBlank()).findFirst().orElse(GapCell.BLANK);
    }
}
