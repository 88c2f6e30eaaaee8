package io.shiftwatch.app.state;

import io.shiftwatch.data.sample.ParsedRow;
import io.shiftwatch.data.sample.RowSink;
import java.util.List;
import java.util.function.Consumer;

/**
 * Holds back a last subgroup that is not whole, for the next run to complete. A named subgroup counts as whole when
 * another follows it, or when it has as many rows as the largest before it.
 */
final class WholeSubgroups implements RowSink {
    /** No sample may have this many rows, so they are sent on to be refused. */
    private static final int MOST_HELD = 1_000_000;

    private final RowSink next;
    private final Position position;
    private final int rowsEach;
    private final Consumer<String> warnings;

    /** The last named subgroup that was sent on. The reader charts it only when it gets the next, or at the end. */
    private List<ParsedRow> uncharted = List.of();

    private boolean begun;

    /** Takes the number of rows in a subgroup, or 0 if a column names the subgroups. */
    WholeSubgroups(RowSink next, Position position, int rowsEach, Consumer<String> warnings) {
        this.next = next;
        this.position = position;
        this.rowsEach = rowsEach;
        this.warnings = warnings;
    }

    @Override
    public void take(ParsedRow row) {
        begin();
        position.held.add(rowsEach == 0 ? named(row) : row);
        if (position.held.size() == (rowsEach == 0 ? MOST_HELD : rowsEach)) {
            release();
        }
    }

    private ParsedRow named(ParsedRow row) {
        if (!row.subgroup().isEmpty() && !row.subgroup().equals(position.subgroup)) {
            release();
            position.subgroup = row.subgroup();
        } else if (position.held.isEmpty() && !position.subgroup.isEmpty()) {
            warnings.accept("Subgroup '" + position.subgroup + "' looked whole and was charted by an earlier run, so"
                    + " its further rows form a sample of their own. Feed whole subgroups if their sizes differ.");
            return new ParsedRow(
                    row.row(), row.label().isBlank() ? position.label : row.label(), position.subgroup, row.numbers());
        }
        return row;
    }

    @Override
    public void end() {
        begin();
        int held = position.held.size();
        if (rowsEach == 0 && position.mostRows > 0 && held >= position.mostRows) {
            release();
        } else if (held > 0) {
            warnings.accept("The last subgroup may not be whole, so its "
                    + (held == 1 ? "row waits" : held + " rows wait") + " in the state for the next run.");
        }
        uncharted = List.of();
    }

    private void release() {
        position.mostRows = Math.max(position.mostRows, position.held.size());
        position.held.forEach(next::take);
        uncharted = rowsEach == 0 && !position.held.isEmpty() ? List.copyOf(position.held) : uncharted;
        position.held.clear();
    }

    /** A state saved in the middle of a run may hold a whole subgroup before the one that is not. */
    private void begin() {
        if (!begun && rowsEach == 0 && !position.held.isEmpty()) {
            List<ParsedRow> saved = List.copyOf(position.held);
            position.held.subList(1, saved.size()).clear();
            position.subgroup = saved.get(0).subgroup();
            saved.subList(1, saved.size()).forEach(row -> position.held.add(named(row)));
        }
        begun = true;
    }

    /** Returns the rows that have left the position, but that the monitor has not seen yet. */
    List<ParsedRow> uncharted() {
        return uncharted;
    }
}
