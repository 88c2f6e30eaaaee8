package io.shiftwatch.data.layout;

import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.DateText;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.option.DateOrder;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the column that shows which way in time the rows run, which need not be the one that labels them. */
final class OrderColumn {
    private OrderColumn() {}

    /**
     * Returns {@code labels} if they are full dates that change or are named like a time, or else another column of
     * full dates if there is one. Labels that have an order of their own give way only to dates that change within the
     * first rows.
     */
    static int choose(DataTable table, int labels, Set<Integer> taken) {
        List<Row> top = table.firstRows();
        if (labels == ColumnRoles.NONE || top.isEmpty()) {
            return labels;
        }
        if (isFullDate(top.get(0).cell(labels))
                && (changes(top, labels) || ColumnNames.namesTime(table.names().get(labels)))) {
            return labels;
        }
        boolean unordered = top.get(0).cell(labels).isWords();
        return IntStream.range(0, table.names().size())
                .filter(column ->
                        !taken.contains(column) && isFullDate(top.get(0).cell(column)))
                .filter(column -> unordered || changes(top, column))
                .boxed()
                .min(Comparator.comparing((Integer column) ->
                                !ColumnNames.namesTime(table.names().get(column)))
                        .thenComparing(column -> !changes(top, column)))
                .orElse(labels);
    }

    static boolean isFullDate(Cell cell) {
        return cell.isDate() && Stream.of(DateOrder.values()).anyMatch(reading -> DateText.hasYear(cell.time(reading)));
    }

    private static boolean changes(List<Row> rows, int column) {
        return rows.stream()
                        .map(row -> row.cell(column))
                        .filter(OrderColumn::isFullDate)
                        .map(Cell::text)
                        .distinct()
                        .count()
                > 1;
    }
}
