package io.shiftwatch.app.state;

import io.shiftwatch.data.sample.ParsedRow;
import io.shiftwatch.data.sample.RowSink;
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

    /** Takes the number of rows in a subgroup, or 0 if a column names the subgroups. */
    WholeSubgroups(RowSink next, Position position, int rowsEach, Consumer<String> warnings) {
        this.next = next;
        this.position = position;
        this.rowsEach = rowsEach;
        this.warnings = warnings;
    }

    @Override
    public void take(ParsedRow row) {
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
        int held = position.held.size();
        if (rowsEach == 0 && position.mostRows > 0 && held >= position.mostRows) {
            release();
        } else if (held > 0) {
            warnings.accept("The last subgroup may not be whole, so its "
                    + (held == 1 ? "row waits" : held + " rows wait") + " in the state for the next run.");
        }
    }

    private void release() {
        position.mostRows = Math.max(position.mostRows, position.held.size());
        position.held.forEach(next::take);
        position.held.clear();
    }
}
