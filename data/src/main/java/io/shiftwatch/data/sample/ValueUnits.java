package io.shiftwatch.data.sample;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.GapCell;
import io.shiftwatch.data.cell.NumberCell;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.Units;
import io.shiftwatch.data.layout.DataTable;
import io.shiftwatch.data.layout.Layout;
import java.util.Arrays;
import java.util.List;

/** Turns typed cells into numbers, each in the unit of its column. */
final class ValueUnits {
    private final DataTable table;
    private final ValueCells cells;
    private final String[] units;
    private boolean noticedConversion;
    private boolean noticedBare;

    ValueUnits(DataTable table, Layout layout, ValueCells cells) {
        this.table = table;
        this.cells = cells;
        this.units = new String[layout.names().size()];
        Arrays.fill(units, "");
        List<Integer> numeric = layout.roles().numeric();
        for (int i = 0; i < numeric.size(); i++) {
            units[numeric.get(i)] = layout.units().get(i);
        }
    }

    /** Returns a column's unit. */
    String of(int column) {
        return units[column];
    }

    /** Returns the unit for one stream of many, which may measure something else than the first ones do. */
    String ofStream(Cell first, int column) {
        boolean same =
                first.unit().equals(units[column]) || !Double.isNaN(Units.convert(1, first.unit(), units[column]));
        return same ? units[column] : Units.isTime(first.unit()) ? "s" : first.unit();
    }

    /** Returns a cell's finite number in a unit, or NaN for a gap, and refuses anything else. */
    double read(Row row, int column, String unit) {
        Cell cell = row.cell(column);
        if (cell instanceof NumberCell number && number.unit().equals(unit) && Double.isFinite(number.value())) {
            return number.value();
        }
        if (cell instanceof GapCell) {
            return Double.NaN;
        }
        if (!Double.isFinite(cell.value())) {
            throw cells.refusal(row, column);
        }
        return cell.unit().equals(unit) || (cell.value() == 0 && cell.unit().isEmpty())
                ? cell.value()
                : convert(row, column, unit);
    }

    private double convert(Row row, int column, String unit) {
        Cell cell = row.cell(column);
        double value = Units.convert(cell.value(), cell.unit(), unit);
        if (Double.isFinite(value)) {
            if (value != cell.value() && !noticedConversion) {
                noticedConversion = true;
                table.notice(place(row, column) + " was read as " + (Numbers.exact(value) + " " + unit).strip()
                        + ", and others like it in the same way.");
            }
            return value;
        }
        if (unit.isEmpty()) {
            throw cells.refusal(row, column);
        }
        // A bare number among percentages or durations could be on any of several scales.
        if (!cell.unit().isEmpty() || Units.isPercent(unit) || Units.isTime(unit)) {
            throw ShiftwatchException.badInput(
                    place(row, column) + " cannot be put in the unit of its column, which is " + Names.quote(unit)
                            + ". Write it in that unit, or leave it blank to skip it.");
        }
        if (!noticedBare) {
            noticedBare = true;
            table.notice(place(row, column) + " has no unit. It and others like it were taken to be in "
                    + Names.quote(unit) + ".");
        }
        return cell.value();
    }

    private String place(Row row, int column) {
        return table.place(row, column) + ": " + Names.quote(row.text(column));
    }
}
