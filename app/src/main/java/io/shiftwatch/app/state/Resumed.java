package io.shiftwatch.app.state;

import io.shiftwatch.data.sample.RowSink;
import io.shiftwatch.engines.monitor.Monitor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One stream of a state file while a run feeds it: its monitor, and which of its rows were new. */
public final class Resumed {
    private final List<String> warnings = new ArrayList<>();
    private final @Nullable String key;
    private final Position position;
    private final Monitor monitor;
    private @Nullable NewRows rows;

    Resumed(@Nullable String key, Position position, Monitor monitor) {
        this.key = key;
        this.position = position;
        this.monitor = monitor;
    }

    /** Returns a filter that hands the rows that are new, in whole subgroups, to {@code next}. */
    RowSink filter(RowSink next, int rowsEach, boolean allNew) {
        RowSink whole = rowsEach == 1 ? next : new WholeSubgroups(next, position, rowsEach, warnings::add);
        rows = new NewRows(whole, position, allNew, warnings::add);
        return rows;
    }

    /** Returns the saved monitor, or a new one for a stream that the file did not hold. */
    public Monitor monitor() {
        return monitor;
    }

    /** Returns the number of rows passed over as already read. */
    public long skipped() {
        return rows == null ? 0 : rows.skipped();
    }

    /** Returns what was in doubt about the rows, in whole sentences. */
    public List<String> warnings() {
        return warnings;
    }

    SavedStream save() {
        return new SavedStream(key, position, monitor.save());
    }
}
