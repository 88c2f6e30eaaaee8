package io.shiftwatch.data.sample;

import io.shiftwatch.api.Names;
import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.GapCell;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.TextCell;
import io.shiftwatch.data.layout.LabelCalendar;
import org.jspecify.annotations.Nullable;

/** Finds the periods that one stream has no row for. */
final class AbsentPeriods {
    private static final int ROWS_ALL_CHECKED = 2000;

    /** Reading a date costs more than the rest of a row. Further down, a stride's time is compared with its rows. */
    private static final int STRIDE = 1024;

    private final LabelCalendar calendar;
    private final int column;
    private final boolean exact;
    private long seen;
    private int unchecked;
    private @Nullable Row latest;
    private Cell last = GapCell.BLANK;
    private double lastTime = Double.NaN;
    private boolean resumed;
    private Cell beforeAbsence = GapCell.BLANK;
    private long absent;
    private String first = "";
    private long disorder;

    /** If {@code exact}, every row is checked. */
    AbsentPeriods(LabelCalendar calendar, int column, boolean exact) {
        this.calendar = calendar;
        this.column = column;
        this.exact = exact;
    }

    /** Starts after the label that an earlier part of the stream ended with. */
    void continueAfter(String label) {
        last = new TextCell(label);
        lastTime = calendar.time(last);
        resumed = true;
    }

    /** Takes the next row, and returns how many periods are known to be absent just before it. */
    long see(Row row) {
        unchecked++;
        latest = row;
        return exact || ++seen <= ROWS_ALL_CHECKED || unchecked == STRIDE ? check(row) : 0;
    }

    private long check(Row row) {
        Cell label = row.cell(column);
        double time = calendar.time(label);
        int rows = unchecked;
        unchecked = 0;
        latest = null;
        if (Double.isNaN(time) || (time < lastTime && !resumed)) {
            disorder = disorder == 0 && !label.isBlank() ? row.number() : disorder;
            return 0;
        }
        long missing = Double.isNaN(lastTime) ? 0 : Math.max(0, calendar.periods(lastTime, time) - rows);
        if (missing > 0 && absent == 0) {
            first = rows == 1
                    ? "the first is " + Names.quote(calendar.after(last, 1).text()) + ", before row " + row.number()
                    : "the first is above row " + row.number();
        }
        absent += missing;
        beforeAbsence = last;
        last = label;
        lastTime = time;
        resumed = false;
        return missing;
    }

    /** Returns the label of one of the periods that are absent before the latest row, counted from 1. */
    Cell label(long period) {
        return calendar.after(beforeAbsence, period);
    }

    /** Takes whether the periods were filled in, whether they could be, and whether a model goes by the times. */
    @Nullable
    String notice(boolean filled, boolean counts, boolean timed) {
        if (latest != null) {
            check(latest);
        }
        String periods = (absent == 1 ? "1 period" : absent + " periods") + " of " + calendar.every()
                + (absent == 1 ? " has" : " have") + " no row: " + first + ".";
        if (filled) {
            String unfilled = disorder == 0
                    ? ""
                    : "The label of row " + disorder
                            + " is no later date than those above, so periods near it may be wrongly filled. Correct it, or give --order sort.";
            return absent == 0
                    ? disorder == 0 ? null : unfilled
                    : (periods + " Each was counted as 0. " + unfilled).strip();
        }
        return absent == 0 || disorder > 0
                ? null
                : periods
                        + (counts
                                ? " If each had a count of 0, give --fill zero."
                                : timed
                                        ? " If most rows are evenly spaced, the model places them by their times."
                                        : " The rows were charted as if none were absent.");
    }
}
