package io.shiftwatch.data.sample;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ShiftwatchException;
import java.util.BitSet;
import java.util.List;

/**
 * Reads the numbers of a table, which has one decimal mark throughout. The first cell that shows the mark settles it.
 * A cell such as {@code 1,234} shows nothing, so the rows below it are asked.
 */
final class Decimals {
    private static final char UNKNOWN = '\uffff';
    private static final int ROWS_ASKED = 1000;

    private final Table table;
    private final List<Integer> columns;
    private final BitSet textless = new BitSet();
    private char mark;
    private boolean announced;
    private double leastWhole = Double.POSITIVE_INFINITY;

    /** Reads {@code columns}. The text of those that also serve as {@code labels} is kept. */
    Decimals(Table table, List<Integer> columns, List<Integer> labels, char given) {
        columns.stream().filter(column -> !labels.contains(column)).forEach(textless::set);
        this.table = table;
        this.columns = columns;
        this.mark = given == 0 ? UNKNOWN : given;
    }

    List<Integer> columns() {
        return columns;
    }

    /** Returns a cell's finite number, or NaN for a gap, and refuses anything else. */
    double read(Row row, int column) {
        double stored = row.stored(column);
        if (Double.isFinite(stored)) {
            return stored;
        }
        if (!announced && mark != UNKNOWN) {
            announced = true;
            table.needOnlyNumbers(textless, mark);
        }
        String cell = row.cell(column);
        double plain = Cells.plainDecimal(cell, mark);
        if (Double.isNaN(plain)) {
            return readSlowly(row, column);
        }
        if (mark == UNKNOWN && Math.abs(plain) < leastWhole) {
            leastWhole = Math.abs(plain);
        }
        return plain;
    }

    private double readSlowly(Row row, int column) {
        String cell = row.cell(column);
        if (mark == UNKNOWN) {
            mark = isDoubtful(cell) ? settle(row, column) : markShown(cell);
        }
        char used = mark == UNKNOWN ? '.' : mark;
        // Long decimals are common, and need none of the clean-up.
        double value = used == '.' ? Numbers.parse(cell) : Double.NaN;
        value = Double.isNaN(value) ? Cells.number(cell, used) : value;
        if (Double.isFinite(value) || Cells.isGap(cell)) {
            return value;
        }
        if (cell.startsWith("=")) {
            throw ShiftwatchException.badInput(table.place(row, column) + ": " + Names.quote(cell)
                    + " is a formula without its result. Open the file in a spreadsheet, recalculate it and save it.");
        }
        throw table.withHint(ShiftwatchException.badInput(table.place(row, column) + ": " + Names.quote(cell)
                + (Double.isNaN(value) && Cells.isNumber(cell)
                        ? " is not a number with a decimal " + word(mark)
                                + ", which the file is read with. Correct it, or set the mark with --decimal."
                        : " is not a finite number. Correct it, leave it blank to skip it, or delete the row if it"
                                + " holds units or notes.")));
    }

    private static boolean isDoubtful(String cell) {
        double point = Cells.number(cell, '.');
        double comma = Cells.number(cell, ',');
        return !Double.isNaN(point) && !Double.isNaN(comma) && point != comma;
    }

    private static char markShown(String cell) {
        boolean point = !Double.isNaN(Cells.number(cell, '.'));
        boolean comma = !Double.isNaN(Cells.number(cell, ','));
        return point == comma ? UNKNOWN : point ? '.' : ',';
    }

    private char settle(Row row, int column) {
        String cell = row.cell(column);
        char written = cell.contains(".") ? '.' : ',';
        if (written == '.' && table.delimiter() == ',') {
            return '.';
        }
        // Away from semicolons a point is nearly always a decimal one, so a live pipe is not kept waiting to prove it.
        boolean usual = written == '.' && table.delimiter() != ';';
        double largest = size(cell, written);
        for (int i = -1; i < ROWS_ASKED; i++) {
            Row other = i < 0 ? row : usual ? table.peekAtHand(i) : table.peek(i);
            if (other == null) {
                break;
            }
            for (int asked : columns) {
                String text = other.cell(asked);
                if (Double.isNaN(other.stored(asked)) && markShown(text) != UNKNOWN) {
                    return markShown(text);
                } else if (asked == column && isDoubtful(text)) {
                    largest = Math.max(largest, size(text, written));
                } else if (asked == column && Cells.isNumber(text)) {
                    leastWhole = Math.min(leastWhole, size(text, '.'));
                }
            }
        }
        boolean amongHundreds = leastWhole >= 100 && leastWhole < 1000 && largest < leastWhole / 10;
        if (amongHundreds) {
            table.notice(table.place(row, column) + ": " + Names.quote(cell) + " stands among whole hundreds, so its "
                    + word(written) + " was taken to mark thousands. If it marks decimals, give --decimal "
                    + word(written) + ".");
            return written == '.' ? ',' : '.';
        }
        if (usual) {
            return '.';
        }
        throw ShiftwatchException.badInput(table.place(row, column) + ": the " + word(written) + " in "
                + Names.quote(cell) + " could mark decimals or thousands, and no value near it shows which."
                + " Name the decimal mark with --decimal point or --decimal comma.");
    }

    private static double size(String cell, char mark) {
        return Math.abs(Cells.number(cell, mark));
    }

    private static String word(char mark) {
        return mark == ',' ? "comma" : "point";
    }
}
