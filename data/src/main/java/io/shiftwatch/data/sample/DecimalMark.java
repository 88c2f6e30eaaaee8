package io.shiftwatch.data.sample;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.NumberCell;
import io.shiftwatch.data.cell.NumberText;
import io.shiftwatch.data.cell.Quantity;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.TextCell;
import io.shiftwatch.data.layout.ColumnRoles;
import io.shiftwatch.data.layout.DataTable;
import io.shiftwatch.data.layout.Dialect;
import io.shiftwatch.data.layout.Layout;
import java.util.BitSet;
import java.util.List;

/**
 * The one decimal mark of a table. If its first rows did not show it, the first cell that does settles it. A cell such
 * as {@code 1,234} shows nothing, so the rows below it are asked.
 */
final class DecimalMark {
    /** Stands in no text. */
    private static final char UNKNOWN = '\uffff';

    private static final int ROWS_ASKED = 1000;

    private final DataTable table;
    private final List<Integer> columns;
    private final BitSet textless = new BitSet();
    private char mark;
    private boolean inDoubt;
    private double leastWhole = Double.POSITIVE_INFINITY;

    DecimalMark(DataTable table, Layout layout) {
        ColumnRoles roles = layout.roles();
        this.table = table;
        this.columns = roles.numeric();
        columns.stream()
                .filter(column -> column != roles.time() && column != roles.order())
                .forEach(textless::set);
        set(layout.dialect().decimal());
    }

    private void set(char shown) {
        mark = shown == 0 ? UNKNOWN : shown;
        table.needOnlyNumbers(textless, mark);
    }

    /** Returns the mark, or a character that no number holds. */
    char known() {
        return mark;
    }

    /** Learns of a number that was read without a mark. */
    void see(double value) {
        if (mark == UNKNOWN && Math.abs(value) < leastWhole && table.traits().delimiter() != 0) {
            leastWhole = Math.abs(value);
        }
    }

    /** Learns from a price such as $1,050, whose comma marks thousands wherever these currencies lead their numbers. */
    void seeMoney(Quantity price) {
        if (mark == UNKNOWN
                && table.traits().delimiter() != ';'
                && price.unit().matches("(US)?[$£¥₹]")
                && price.numeral().contains(",")
                && isDoubtful(price.numeral())) {
            set('.');
        }
    }

    /** Returns a cell's numeral as a number, or NaN if it is none or its mark is in doubt. */
    double read(String numeral, Row row, int column) {
        if (mark == UNKNOWN) {
            char shown = isDoubtful(numeral) ? settle(numeral, row, column) : Dialect.markShown(numeral);
            if (shown != 0) {
                set(shown);
            }
        }
        return mark == UNKNOWN && isDoubtful(numeral)
                ? Double.NaN
                : NumberText.number(numeral, mark == UNKNOWN ? '.' : mark);
    }

    /** Returns the refusal of a numeral that cannot be read with the mark. */
    ShiftwatchException refusal(String numeral, Row row, int column) {
        String cell = Names.quote(row.text(column));
        return ShiftwatchException.badInput(table.place(row, column)
                + (isDoubtful(numeral)
                        ? ": the " + Dialect.nameOf(numeral.contains(".") ? '.' : ',') + " in " + cell
                                + " could mark decimals or thousands, and no value near it shows which. Name the decimal mark with --decimal point or --decimal comma."
                        : ": " + cell + " is not a number with a decimal " + Dialect.nameOf(mark)
                                + ", which the file is read with. Correct it, or set the mark with --decimal."));
    }

    /** Tells whether a numeral is a number, but not with the mark as it stands. */
    boolean refuses(String numeral) {
        return isDoubtful(numeral)
                || (mark != UNKNOWN && NumberText.isNumber(numeral) && Double.isNaN(NumberText.number(numeral, mark)));
    }

    private static boolean isDoubtful(String numeral) {
        double point = NumberText.number(numeral, '.');
        double comma = NumberText.number(numeral, ',');
        return !Double.isNaN(point) && !Double.isNaN(comma) && point != comma;
    }

    private char settle(String numeral, Row row, int column) {
        char written = numeral.contains(".") ? '.' : ',';
        char delimiter = table.traits().delimiter();
        if (written == '.' && delimiter == ',') {
            return '.';
        }
        // Away from semicolons a point is nearly always a decimal one, so a live pipe is not kept waiting to prove it.
        boolean usual = written == '.' && delimiter != ';';
        double largest = size(numeral, written);
        for (int i = -1; i < ROWS_ASKED && !inDoubt; i++) {
            Row other = i < 0 ? row : usual ? table.peekAtHand(i) : table.peek(i);
            if (other == null) {
                break;
            }
            for (int asked : columns) {
                Cell cell = other.cell(asked);
                String text = cell instanceof TextCell && !table.missing().has(cell.text())
                        ? Dialect.numeralOf(cell.text())
                        : "";
                if (Dialect.markShown(text) != 0) {
                    return Dialect.markShown(text);
                } else if (asked == column && isDoubtful(text)) {
                    largest = Math.max(largest, size(text, written));
                } else if (asked == column && (cell instanceof NumberCell || NumberText.isNumber(text))) {
                    leastWhole = Math.min(leastWhole, text.isEmpty() ? Math.abs(cell.value()) : size(text, '.'));
                }
            }
        }
        String word = Dialect.nameOf(written);
        if (leastWhole >= 100 && leastWhole < 1000 && largest < leastWhole / 10) {
            table.notice(table.place(row, column) + ": " + Names.quote(row.text(column))
                    + " stands among whole hundreds, so its " + word
                    + " was taken to mark thousands. If it marks decimals, give --decimal " + word + ".");
            return written == '.' ? ',' : '.';
        }
        if (usual) {
            return '.';
        }
        inDoubt = true;
        return 0;
    }

    private static double size(String numeral, char mark) {
        return Math.abs(NumberText.number(numeral, mark));
    }
}
