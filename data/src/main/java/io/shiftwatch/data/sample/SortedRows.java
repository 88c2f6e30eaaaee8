package io.shiftwatch.data.sample;

import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.layout.DataTable;
import io.shiftwatch.data.option.DateOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Rows in order of time, by a merge sort whose runs wait in a spool. Rows of the same time keep their order. */
final class SortedRows implements Supplier<@Nullable Row> {
    /** About how many bytes of rows are sorted at once. */
    static final long RUN = 12L << 20;

    private final RowSpool spool;
    private final int column;
    private final DateOrder reading;
    private final PriorityQueue<Run> runs = new PriorityQueue<>(
            Comparator.comparingDouble((Run run) -> run.time).thenComparingInt(run -> run.end));

    private record Timed(double time, Row row) {}

    /** Blocks of the spool that are in order, and the first of their rows that has not been given. */
    private final class Run {
        final int end;
        int block;
        Iterator<Row> rows = Collections.emptyIterator();

        @Nullable
        Row head;

        double time;

        Run(int block, int end) {
            this.block = block;
            this.end = end;
        }

        /** Moves to its next row, if it has one, and joins the queue. */
        void advance() {
            if (!rows.hasNext() && block < end) {
                rows = spool.block(block++).iterator();
            }
            if (rows.hasNext()) {
                Row row = rows.next();
                head = row;
                time = row.cell(column).time(reading);
                runs.add(this);
            }
        }
    }

    /** Takes all the rows, in runs of about {@code run} bytes. */
    SortedRows(
            Supplier<@Nullable Row> rows,
            RowSpool spool,
            DataTable table,
            int column,
            @Nullable DateOrder given,
            long run) {
        this.spool = spool;
        this.column = column;
        DateReadings readings = new DateReadings(table, column, given);
        for (Row row = rows.get(); row != null; row = rows.get()) {
            readings.see(row);
            spool.add(row);
        }
        this.reading = readings.choose();
        int unsorted = spool.endBlock();
        List<Timed> held = new ArrayList<>();
        long weight = 0;
        for (int block = 0; block < unsorted; block++) {
            for (Row row : spool.block(block)) {
                held.add(new Timed(row.cell(column).time(reading), row));
                weight += 2 * DataTable.weight(row);
            }
            if (weight >= run || block == unsorted - 1) {
                int first = spool.endBlock();
                held.sort(Comparator.comparingDouble(Timed::time));
                held.forEach(timed -> spool.add(timed.row));
                new Run(first, spool.endBlock()).advance();
                held.clear();
                weight = 0;
            }
        }
    }

    @Override
    public @Nullable Row get() {
        Run run = runs.poll();
        if (run == null) {
            return null;
        }
        Row row = run.head;
        run.advance();
        return row;
    }
}
