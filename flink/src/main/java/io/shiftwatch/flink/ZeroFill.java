package io.shiftwatch.flink;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.DateText;
import io.shiftwatch.data.cell.TextCell;
import io.shiftwatch.data.layout.LabelCalendar;
import io.shiftwatch.data.option.ReadLimits;
import java.io.Serializable;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Makes a count of 0 for each period of a key that has no row. */
record ZeroFill(LabelCalendar calendar) implements Serializable {
    /** Returns the zeros that are due before a row. It refuses, as bad input, a row that would need too many. */
    Stream<Sample> before(Sample row, KeyState state) {
        String label = row.label().orElse("");
        double time = calendar.time(new TextCell(label));
        if (Double.isNaN(time)) {
            return Stream.empty();
        }
        String lastPeriod = state.lastPeriod;
        state.lastPeriod = label;
        if (lastPeriod == null) {
            return Stream.empty();
        }
        Cell last = new TextCell(lastPeriod);
        long absent = calendar.periods(calendar.time(last), time) - 1;
        if (absent > ReadLimits.FILLED) {
            throw ShiftwatchException.badInput("It comes after more than " + ReadLimits.FILLED
                    + " absent periods, which is the limit. Correct it, or see --every.");
        }
        return LongStream.rangeClosed(1, absent)
                .mapToObj(period -> calendar.after(last, period).text())
                .map(text -> Sample.of(row.key(), row.time(), 0)
                        .withLabel(text)
                        .inRow(row.row(), "", DateText.localMillis(text, calendar.reading())));
    }
}
