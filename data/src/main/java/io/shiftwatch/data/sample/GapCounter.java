package io.shiftwatch.data.sample;

import io.shiftwatch.api.Names;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Counts missing values, and remembers where the first few were. */
final class GapCounter {
    private static final int NAMED = 5;

    private final Set<String> rows = new LinkedHashSet<>();
    private final Set<String> columns = new LinkedHashSet<>();
    private long count;

    void add(long row, String column) {
        if (++count <= NAMED) {
            rows.add(Long.toString(row));
            columns.add(Names.quote(column));
        }
    }

    long count() {
        return count;
    }

    @Nullable
    String notice() {
        return count == 0
                ? null
                : "Skipped " + (count == 1 ? "1 gap" : count + " gaps") + " (blank, NA or NaN) in "
                        + (columns.size() == 1 ? "column " : "columns ") + String.join(", ", columns) + ", at "
                        + (rows.size() == 1 ? "row " : "rows ") + String.join(", ", rows)
                        + (count > NAMED ? " and others" : "") + " of the file. A gap is never read as zero.";
    }
}
