package io.shiftwatch.data.layout;

import io.shiftwatch.api.Names;
import io.shiftwatch.data.cell.Row;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Notices a file that holds several streams but is read as one, in which a shift of any one stream would be lost. */
final class MixedStreams {
    private static final int FEWEST_TIES = 3;

    private MixedStreams() {}

    /** Looks at the top for rows that share their time with the row above, yet differ from it in a column of text. */
    static void notice(DataTable table, ColumnRoles columns) {
        int time = columns.time();
        if (time == ColumnRoles.NONE || columns.series() != ColumnRoles.NONE || columns.key() != ColumnRoles.NONE) {
            return;
        }
        List<Row> rows = table.firstRows();
        int[] ties = ties(rows, time);
        if (ties.length < FEWEST_TIES || 2 * ties.length < rows.size() - 1) {
            return;
        }
        tellingApart(table, rows, ties)
                .ifPresent(
                        column -> table.notice(
                                "Rows with the same "
                                        + Names.quote(table.names().get(time)) + " differ in column "
                                        + Names.quote(table.names().get(column))
                                        + ", but all were charted as one stream. If they are several, name that column with --group-by."));
    }

    /** Returns the rows that share their label with the row above. */
    static int[] ties(List<Row> rows, int labels) {
        return IntStream.range(1, rows.size())
                .filter(i -> !rows.get(i).cell(labels).isBlank()
                        && rows.get(i).text(labels).equals(rows.get(i - 1).text(labels)))
                .toArray();
    }

    /** Returns the first column whose words tell each such row from the one above. */
    static OptionalInt tellingApart(DataTable table, List<Row> rows, int[] ties) {
        return IntStream.range(0, table.names().size())
                .filter(column -> IntStream.of(ties)
                        .allMatch(i -> rows.get(i).cell(column).isWords()
                                && !rows.get(i)
                                        .text(column)
                                        .equals(rows.get(i - 1).text(column))))
                .findFirst();
    }
}
