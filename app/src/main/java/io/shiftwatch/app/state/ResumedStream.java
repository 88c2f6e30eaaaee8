package io.shiftwatch.app.state;

import io.shiftwatch.data.sample.ParsedRow;
import io.shiftwatch.data.sample.RowSink;
import io.shiftwatch.data.sample.SampleStream;
import io.shiftwatch.engines.monitor.Monitor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One stream of a state file while a run feeds it: its monitor, and which of its rows are new. */
public final class ResumedStream implements RowSink {
    private final List<String> warnings = new ArrayList<>();
    private final @Nullable String key;
    private final StateSession session;
    private final RowSink released;
    private final int remembered;
    private Position position;
    private Monitor monitor;
    private @Nullable WholeSubgroups subgroups;
    private NewRows rows;

    /** The lines of a followed file that earlier runs have read. Where there are any, labels need not tell. */
    private long linesRead;

    private long seen;
    private long skipped;
    private boolean provisional;

    /** Hands the rows that are new, in whole subgroups, to {@code released}. */
    ResumedStream(SampleStream stream, Position position, Monitor monitor, StateSession session, RowSink released) {
        this.key = stream.key();
        this.remembered =
                key == null ? RowHistory.ALONE : stream.number() < RowHistory.KEYS ? RowHistory.AMONG_MANY : 0;
        this.session = session;
        this.released = released;
        this.position = position;
        this.monitor = monitor;
        this.linesRead = session.linesRead(position);
        this.rows = filter(session.takesAllAsNew() || linesRead > 0);
    }

    private NewRows filter(boolean allNew) {
        int rowsEach = session.rowsEach();
        subgroups = rowsEach == 1 ? null : new WholeSubgroups(released, position, rowsEach, warnings::add);
        RowSink next = subgroups == null ? released : subgroups;
        RowSink advancing = new RowSink() {
            @Override
            public void take(ParsedRow row) {
                // Not set afresh: a write on every row slows the thread that reads it.
                if (session.admit(ResumedStream.this, row) != provisional) {
                    provisional = !provisional;
                }
                position.advance(row, remembered, session.times());
                position.line = session.line(row);
                next.take(row);
            }

            @Override
            public void end() {
                next.end();
            }
        };
        return new NewRows(advancing, position, session.times(), allNew, !session.follows(), warnings::add);
    }

    @Override
    public void take(ParsedRow row) {
        session.see(this, row);
        seen++;
        if (row.row() <= linesRead) {
            skipped++;
        } else {
            rows.take(row);
        }
    }

    @Override
    public void end() {
        rows.end();
    }

    /** Goes back to before a provisional row. The rows so far stood above its line, so they are old and the rest new. */
    void restore(Position before, Monitor earlier) {
        position = before;
        monitor = earlier;
        skipped = seen;
        linesRead = 0;
        rows = filter(true);
    }

    @Nullable
    String key() {
        return key;
    }

    Position position() {
        return position;
    }

    /** Returns the saved monitor, or a new one. Until the first new row, an earlier one may yet take its place. */
    public Monitor monitor() {
        return monitor;
    }

    /** Tells whether its latest row came from a line that may be half written. */
    public boolean isProvisional() {
        return provisional;
    }

    /** Returns the number of rows passed over as already read. */
    public long skipped() {
        return skipped + rows.skipped();
    }

    /** Returns what was in doubt about the rows, in whole sentences. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns it as it stands, with the rows that the monitor has yet to see. */
    SavedStream save() {
        Position saved = position.copy();
        if (subgroups != null) {
            saved.held.addAll(0, subgroups.uncharted());
        }
        return new SavedStream(key, saved, monitor.save());
    }
}
