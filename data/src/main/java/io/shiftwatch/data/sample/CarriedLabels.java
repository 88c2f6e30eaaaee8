package io.shiftwatch.data.sample;

import io.shiftwatch.data.layout.ColumnRoles;
import java.util.List;

/** Fills in labels that are written only when they change, or stand in cells merged over several rows. */
final class CarriedLabels {
    private final int column;
    private String above = "";

    /** Fills every blank in this column, or none if it is {@link Columns#NONE}. */
    CarriedLabels(int column) {
        this.column = column;
    }

    /** Where the first rows all have labels, a blank is an omission and stays blank. So does a gap in the numbers. */
    static CarriedLabels ifSparse(Table table, int labels, List<Integer> numeric) {
        boolean carries = labels != ColumnRoles.NONE
                && !numeric.contains(labels)
                && !table.beginsWith(row -> !row.cell(labels).isBlank());
        return new CarriedLabels(carries ? labels : ColumnRoles.NONE);
    }

    /** Takes the rows in the file's order. */
    Row fill(Row row) {
        if (column == ColumnRoles.NONE) {
            return row;
        }
        if (row.cell(column).isBlank()) {
            return row.with(column, above);
        }
        above = row.cell(column);
        return row;
    }
}
