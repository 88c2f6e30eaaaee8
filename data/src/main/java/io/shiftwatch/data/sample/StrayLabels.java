package io.shiftwatch.data.sample;

import io.shiftwatch.api.Names;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.layout.ColumnRoles;
import io.shiftwatch.data.layout.DataTable;
import org.jspecify.annotations.Nullable;

/** Notices the first row without a date, number or code, in a table whose first rows all have one. */
final class StrayLabels {
    private final int column;
    private @Nullable String notice;

    StrayLabels(DataTable table, ColumnRoles columns) {
        int time = columns.time();
        boolean coded = time != ColumnRoles.NONE
                && time != columns.subgroup()
                && table.beginsWith(row -> row.cell(time).hasDigit());
        this.column = coded ? time : ColumnRoles.NONE;
    }

    /** Takes the rows that are read as data, in the file's order. */
    void see(Row row) {
        if (column != ColumnRoles.NONE && notice == null && !row.cell(column).hasDigit()) {
            String label = row.text(column);
            notice = "Row " + row.number() + (label.isBlank() ? " has no label" : " is labelled " + Names.quote(label))
                    + ", unlike the first rows, but was read as data. If it is a summary or a note, delete it.";
        }
    }

    @Nullable
    String notice() {
        return notice;
    }
}
