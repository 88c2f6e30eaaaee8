package io.shiftwatch.data.layout;

import io.shiftwatch.api.Names;
import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.DurationText;
import io.shiftwatch.data.cell.Quantity;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.TextCell;
import io.shiftwatch.data.cell.Units;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the unit that a column's values are read in. */
final class UnitFinder {
    private static final Pattern TWO_PARTS = Pattern.compile("\\s*\\d+:\\d\\d\\s*");

    private UnitFinder() {}

    /** Returns the unit that a cell is written in, or a blank. */
    static String unitOf(Cell cell) {
        if (!(cell instanceof TextCell) || cell.isNumber()) {
            return cell.unit();
        }
        Quantity quantity = Quantity.of(cell.text());
        return quantity != null ? quantity.unit() : DurationText.seconds(cell.text()) != null ? "s" : "";
    }

    /** Returns the unit for each of {@link ColumnRoles#numeric()}. The values share one, which may be {@code given}. */
    static List<String> find(DataTable table, ColumnRoles roles, @Nullable String given) {
        String ofValues = given != null ? given : find(table, roles.values());
        List<Cell> cells = entries(table.firstRows(), roles.values());
        if (Units.isTime(ofValues) && given == null) {
            boolean doubt = cells.stream()
                    .allMatch(cell -> cell instanceof TextCell
                            && TWO_PARTS.matcher(cell.text()).matches());
            table.notice("Column "
                    + Names.quote(table.names().get(roles.values().get(0))) + " holds durations, which were read in "
                    + switch (ofValues) {
                        case "s" -> "seconds";
                        case "min" -> "minutes";
                        case "h" -> "hours";
                        default -> Names.quote(ofValues);
                    }
                    + "."
                    + (doubt && !cells.isEmpty()
                            ? " If " + Names.quote(cells.get(0).text())
                                    + " is hours and minutes, the figures are minutes."
                            : ""));
        }
        return roles.numeric().stream()
                .map(column -> roles.values().contains(column) ? ofValues : find(table, List.of(column)))
                .toList();
    }

    /** Takes the commonest unit, but seconds for a mixture of times. Numbers that are mostly bare have none. */
    private static String find(DataTable table, List<Integer> columns) {
        List<Cell> top = entries(table.firstRows(), columns);
        if (!top.isEmpty() && top.stream().allMatch(cell -> unitOf(cell).isEmpty())) {
            return "";
        }
        Map<String, Long> counts = entries(table.survey(), columns).stream()
                .filter(cell -> cell.isNumber() || cell.isMeasure())
                .collect(Collectors.groupingBy(UnitFinder::unitOf, LinkedHashMap::new, Collectors.counting()));
        String commonest = counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
        boolean mixedTimes = counts.keySet().stream()
                .anyMatch(unit -> Units.isTime(unit) && Math.abs(Units.convert(1, commonest, unit) - 1) > 0);
        return mixedTimes ? "s" : counts.containsKey("") && Units.convert(1, commonest, "") > 1 ? "" : commonest;
    }

    private static List<Cell> entries(List<Row> rows, List<Integer> columns) {
        return rows.stream()
                .flatMap(row -> columns.stream().map(row::cell))
                .filter(cell -> !cell.isGap())
                .toList();
    }
}
