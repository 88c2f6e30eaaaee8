package io.shiftwatch.data.sample;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.Row;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Deals a table's rows to its streams, and gives each sample as it is completed. */
final class RowDealer {
    private final TableRows rules;
    private final List<SampleStream> lanes = new ArrayList<>();
    private final Map<String, SampleStream> byKey = new HashMap<>();
    /** Rows of the current lane that have passed its filter. */
    private final Deque<Row> due = new ArrayDeque<>();

    private final RowSink released;

    /** The one stream of a table that is not grouped. */
    private final @Nullable SampleStream only;

    private @Nullable StreamListener keys;
    private @Nullable SampleStream current;

    /** A row of the file that has zeros before it still to be given. */
    private @Nullable Row waiting;

    /** How many of the lanes have been told of the end, or -1 before it. */
    private int ended = -1;

    RowDealer(TableRows rules) {
        this.rules = rules;
        this.released = entry -> due.add(rules.expand(entry));
        this.only = rules.isKeyed() ? null : new SampleStream(rules, released, null, 0);
        if (only != null) {
            lanes.add(only);
        }
    }

    SampleStream first() {
        return lanes.get(0);
    }

    /** Makes a sample the current one of its stream, and returns it. */
    SampleBuffer deliver(SampleBuffer sample) {
        (only != null ? only : lanes.get(sample.stream)).setCurrent(sample);
        return sample;
    }

    void tell(StreamListener listener) {
        keys = listener;
        lanes.forEach(listener::found);
    }

    /** Fills in the next sample that has a value, or returns false at the end. */
    boolean read(SampleBuffer sample) {
        while (ended < 0) {
            if (current != null && !due.isEmpty()) {
                if (step(current, due.remove(), true, sample)) {
                    return true;
                }
                continue;
            }
            Row row = waiting == null ? rules.next() : waiting;
            if (waiting != null) {
                waiting = null;
            }
            if (row == null) {
                ended = 0;
                current = null;
            } else {
                // Not set afresh for one stream: a write on every row slows the thread that reads the memory beside it.
                if (current == null || only == null) {
                    current = only == null ? laneOf(row) : only;
                }
                if (step(current, row, false, sample)) {
                    return true;
                }
            }
        }
        return readLast(sample);
    }

    /** Gives what the lanes still hold, a lane at a time. */
    private boolean readLast(SampleBuffer sample) {
        while (current != null || ended < lanes.size()) {
            if (current == null) {
                current = lanes.get(ended++);
                step(current, null, false, sample);
            }
            SampleStream lane = current;
            Row row = due.poll();
            current = row == null ? null : lane;
            if (step(lane, row, true, sample)) {
                return true;
            }
        }
        return false;
    }

    /** Gives a lane a row, or null for the end, before or after its filter. Tells whether a sample came of it. */
    private boolean step(SampleStream lane, @Nullable Row given, boolean filtered, SampleBuffer sample) {
        if (lane.isStopped()) {
            return false;
        }
        try {
            if (given == null) {
                if (!filtered) {
                    lane.endFilter();
                }
                return filtered && lane.close(sample);
            }
            Row row = filtered ? given : lane.arrive(given);
            if (!given.equals(row)) {
                waiting = given;
            }
            if (!filtered && lane.filters(row)) {
                return false;
            }
            if (lane.endsBefore(row)) {
                due.addFirst(row);
                return lane.close(sample);
            }
            return lane.take(row, sample);
        } catch (ShiftwatchException refusal) {
            refuse(lane, refusal);
            return false;
        }
    }

    private void refuse(SampleStream lane, ShiftwatchException refusal) {
        if (keys == null || !refusal.isBadInput()) {
            throw refusal;
        }
        lane.stop();
        keys.refused(lane, refusal);
    }

    private SampleStream laneOf(Row row) {
        String key = rules.key(row);
        SampleStream lane = byKey.get(key);
        if (lane == null) {
            lane = new SampleStream(rules, released, key, lanes.size());
            lanes.add(lane);
            byKey.put(key, lane);
            if (keys != null) {
                keys.found(lane);
            }
            if (key.isEmpty()) {
                refuse(
                        lane,
                        ShiftwatchException.badInput(rules.table.place(row, rules.columns.key())
                                + " is blank, and rows without a key belong to no stream. Fill it in."));
            }
        }
        return lane;
    }
}
