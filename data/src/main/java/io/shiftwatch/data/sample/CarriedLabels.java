package io.shiftwatch.data.sample;

import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.GapCell;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.layout.ColumnRoles;
import io.shiftwatch.data.layout.DataTable;
import java.util.List;

/** Fills in labels that are written only when they change, or stand in cells merged over several rows. */
final class CarriedLabels {
    private final int column;
    private Cell above = GapCell.BLANK;

    /** Fills every blank in this column, or none if it is {@link ColumnRoles#NONE}. */
    CarriedLabels(int column) {
        this.column = column;
    }

    /** Where the first rows all have labels, a blank is an omission and stays blank. So does a gap in the numbers. */
    static CarriedLabels ifSparse(DataTable table, int labels, List<Integer> numeric) {
        boolean carries = labels != ColumnRoles.NONE
                && !numeric.contains(labels)
                && !table.beginsWith(row -> !row.cell(labels).isBlank());
        return new CarriedLabels(carries ? labels : ColumnRoles.NONE);
    }

    /** Takes the rows in the file's order. */
    void fill(Row row) {
        if (column == ColumnRoles.NONE) {
            return;
        }
        if (row.cell(column).isBlank()) {
            row.set(column, above);
        } else {
            above = row.cell(column);
        }
    }
}
