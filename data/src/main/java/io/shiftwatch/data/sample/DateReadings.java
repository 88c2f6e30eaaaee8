package io.shiftwatch.data.sample;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.layout.DataTable;
import io.shiftwatch.data.option.DateOrder;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the order of day, month and year in which every label of a column is a date. */
final class DateReadings {
    private final DataTable table;
    private final int column;
    private final Map<DateOrder, DoubleSummaryStatistics> possible = new EnumMap<>(DateOrder.class);
    private @Nullable String ambiguous;

    DateReadings(DataTable table, int column, @Nullable DateOrder given) {
        this.table = table;
        this.column = column;
        (given == null ? List.of(DateOrder.values()) : List.of(given))
                .forEach(reading -> possible.put(reading, new DoubleSummaryStatistics()));
    }

    /** Refuses a row whose label is no time in any reading that is left. */
    void see(Row row) {
        Cell label = row.cell(column);
        double first = Double.NaN;
        for (var readings = possible.entrySet().iterator(); readings.hasNext(); ) {
            var reading = readings.next();
            double time = label.time(reading.getKey());
            if (Double.isNaN(time)) {
                readings.remove();
                continue;
            }
            reading.getValue().accept(time);
            first = Double.isNaN(first) ? time : first;
            ambiguous = ambiguous == null && time != first ? label.text() : ambiguous;
        }
        if (possible.isEmpty()) {
            throw ShiftwatchException.badInput(
                    table.place(row, column) + ": " + Names.quote(label.text())
                            + " is not a date or number like those above, so the rows cannot be sorted. Correct it, or name another column with --time.");
        }
    }

    /** Of several readings, takes that in which the dates lie closest together, and says so. */
    DateOrder choose() {
        DateOrder closest = Collections.min(
                        possible.entrySet(),
                        Comparator.comparingDouble(reading ->
                                reading.getValue().getMax() - reading.getValue().getMin()))
                .getKey();
        if (possible.size() > 1 && ambiguous != null) {
            table.notice(
                    "Dates such as " + Names.quote(ambiguous) + " can be read in more than one way, and were sorted as "
                            + closest.name().toLowerCase(Locale.ROOT) + ". If that is wrong, give --date-order.");
        }
        return closest;
    }
}
