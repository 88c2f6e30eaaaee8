package io.shiftwatch.data.layout;

import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.DurationCell;
import io.shiftwatch.data.cell.GapCell;
import io.shiftwatch.data.cell.InstantCell;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.TextCell;
import io.shiftwatch.data.option.DateOrder;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Makes one label of several cells, such as a date and a time. It is shown the rows in the file's order. */
final class JoinedLabels {
    private final List<Integer> parts;
    private final int column;
    private final Cell[] above;

    /** Puts the label in {@code column}. */
    JoinedLabels(List<Integer> parts, int column) {
        this.parts = parts;
        this.column = column;
        this.above = new Cell[parts.size()];
        Arrays.fill(above, GapCell.BLANK);
    }

    /** Where the last part is written, a blank before it is as in the row above. */
    void addTo(Row row) {
        Cell last = row.cell(parts.get(above.length - 1));
        StringJoiner text = new StringJoiner(" ");
        for (int i = 0; i < above.length; i++) {
            Cell part = row.cell(parts.get(i));
            above[i] = part.isBlank() && !last.isBlank() ? above[i] : part;
            if (!above[i].isBlank()) {
                text.add(above[i].text().strip());
            }
        }
        boolean typed = above.length == 2
                && above[0] instanceof InstantCell
                && (last instanceof DurationCell || last instanceof InstantCell);
        row.set(
                column,
                typed
                        ? new InstantCell(
                                stamp(above[0].time(DateOrder.YMD), last.time(DateOrder.YMD)), text.toString())
                        : new TextCell(text.toString()));
    }

    /** Either cell may hold a whole time stamp, of which its format shows a part. */
    private static double stamp(double date, double time) {
        return date - date % 86_400 + time % 86_400;
    }
}
