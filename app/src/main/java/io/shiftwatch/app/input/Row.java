package io.shiftwatch.app.input;

import java.util.List;

/**
 * One row of a table, as text.
 *
 * @param number where a spreadsheet or editor shows it, counted from 1 with the header included
 */
record Row(long number, List<String> cells) {
    /** Returns a cell as written; a short row has blanks for the cells that it lacks. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Tells whether every cell from this column on is blank. */
    boolean isBlankFrom(int column) {
        for (int i = column; i < cells.size(); i++) {
            if (!cells.get(i).isBlank()) {
                return false;
            }
        }
        return true;
    }
}
