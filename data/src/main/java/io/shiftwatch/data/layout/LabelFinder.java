package io.shiftwatch.data.layout;

import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.InstantCell;
import io.shiftwatch.data.cell.NumberText;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.TextCell;
import io.shiftwatch.data.option.DateOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the column of labels, and the others that it needs if it does not tell the rows apart. */
final class LabelFinder {
    private static final int NONE = ColumnRoles.NONE;
    private static final int FEWEST_CONSTANT = 6;
    private static final double DAY = 86_400;

    /** The names of a time's parts, from the largest. */
    private static final List<String> PARTS = List.of(
            "year|yr|yyyy|jahr|année|año|anno|jaar|ano",
            "quarter|qtr|quartal|month|mon|mo|monat|mois|mes|mese|maand|mês|week|wk|woche|kw|semaine|semana",
            "day|dy|tag|jour|día|dia|giorno|dag",
            "hour|hr|hh|stunde|heure|hora|uur",
            "minute|minuto|minuut",
            "second|sekunde|seconde");

    private static final int HOUR = 3;

    private final DataTable table;
    private final ValueFinder values;
    private final int key;

    LabelFinder(DataTable table, ValueFinder values, int key) {
        this.table = table;
        this.values = values;
        this.key = key;
    }

    /** A time column has a usual name; or it holds dates; or it is the first, and holds text or counts up in equal whole steps. */
    int find(Set<Integer> taken) {
        List<String> names = table.names();
        if (names.size() == (key == NONE ? 1 : 2)) {
            return NONE;
        }
        for (String usual : ColumnNames.OF_LABELS) {
            for (int column : ColumnNames.matching(names, usual::equalsIgnoreCase)) {
                if (!taken.contains(column)) {
                    return column;
                }
            }
        }
        int first = IntStream.range(0, names.size())
                .filter(i -> i != key)
                .filter(i -> !names.get(i).equals(Integer.toString(i + 1))
                        || table.firstRows().stream()
                                .anyMatch(row -> !row.cell(i).isBlank()))
                .findFirst()
                .orElse(0);
        for (int column = first; column < names.size(); column++) {
            int asked = column;
            if (!taken.contains(column)
                    && table.firstRows().stream()
                            .limit(2)
                            .anyMatch(row -> row.cell(asked).isDate())) {
                return column;
            }
        }
        if (taken.contains(first) || table.firstEntry(first).isBlank()) {
            return NONE;
        }
        return !values.holdsNumbers(first) || counts(first) ? first : NONE;
    }

    /** Returns a column that is named as machines name their time stamps, or {@link ColumnRoles#NONE}. */
    int findStamps(Set<Integer> taken) {
        return ColumnNames.matching(
                        table.names(),
                        name -> name.matches("(?i)ts|[@_]time(stamp)?|epoch|unix_?time|time(stamp)?_?(ms|s|ns)"))
                .stream()
                .filter(column -> !taken.contains(column))
                .findFirst()
                .orElse(NONE);
    }

    /** Only years may count down: other numbers that fall in equal steps may well be the values. */
    private boolean counts(int column) {
        double[] numbers = IntStream.range(0, 3)
                .mapToObj(table::peek)
                .mapToDouble(row -> row == null
                        ? Double.NaN
                        : row.cell(column) instanceof TextCell cell
                                ? NumberText.plainDecimal(cell.text().strip(), '.')
                                : row.cell(column).value())
                .toArray();
        double step = numbers[1] - numbers[0];
        return (step > 0 || (step == -1 && OrderTracker.isYear(numbers[0])))
                && numbers[0] % 1 == 0
                && step % 1 == 0
                && numbers[2] - numbers[1] == step;
    }

    /** Returns the columns that together give the time, if {@code labels} is one of them and repeats; or else none. */
    List<Integer> parts(int labels, Set<Integer> taken, int rowsEach) {
        List<Integer> parts = dateAndClock(labels, taken);
        if (parts.isEmpty()) {
            parts = namedParts(labels, taken);
        }
        if (parts.size() < 2 || !parts.contains(labels)) {
            return List.of();
        }
        int smallest = parts.get(parts.size() - 1);
        // A summary or a note has no time of its own.
        List<Row> rows = ofFirstStream(table.survey()).stream()
                .filter(row -> !row.cell(smallest).isBlank()
                        && (row.cell(labels).hasDigit() || row.cell(labels).isBlank()))
                .toList();
        List<String> seen = IntStream.range(0, rows.size())
                .filter(i -> i % Math.max(1, rowsEach) == 0)
                .mapToObj(i -> rows.get(i).text(labels).strip())
                .toList();
        boolean repeats =
                seen.size() < 2 || seen.contains("") || Set.copyOf(seen).size() < seen.size();
        return repeats ? parts : List.of();
    }

    private List<Integer> dateAndClock(int labels, Set<Integer> taken) {
        for (int other : values.others(taken)) {
            int date = isDay(labels) ? labels : other;
            int clock = date == labels ? other : labels;
            if (isClock(clock)
                    && isDay(date)
                    && (ColumnNames.namesTime(table.names().get(clock)) || runsOneWay(date, clock))) {
                return List.of(date, clock);
            }
        }
        return List.of();
    }

    private List<Integer> namedParts(int labels, Set<Integer> taken) {
        List<Integer> parts = new ArrayList<>(isDay(labels) ? List.of(labels) : List.of());
        for (int size = parts.isEmpty() ? 0 : HOUR; size < PARTS.size(); size++) {
            Pattern name = Pattern.compile(PARTS.get(size), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
            List<Integer> found = ColumnNames.matching(table.names(), name.asMatchPredicate());
            if (found.isEmpty() || taken.contains(found.get(found.size() - 1))) {
                break;
            }
            // Of a quarter and a month, the smaller is written last.
            parts.add(found.get(found.size() - 1));
        }
        if (parts.size() == HOUR && !isDay(labels)) {
            values.others(taken).stream()
                    .filter(column -> ColumnNames.namesTime(table.names().get(column)) && isClock(column))
                    .limit(1)
                    .forEach(parts::add);
        }
        return parts;
    }

    private boolean isDay(int column) {
        Cell cell = table.firstEntry(column);
        boolean packed = cell.text().length() == 8 && cell.text().matches("(19|20)\\d\\d[01]\\d[0-3]\\d");
        return !cell.text().contains(":") && (packed || OrderColumn.isFullDate(cell));
    }

    private boolean isClock(int column) {
        Cell cell = table.firstEntry(column);
        return cell.text().contains(":")
                && (cell instanceof InstantCell
                        ? !cell.text().matches(".*\\d[-/.]\\d+[-/.].*")
                        : Math.abs(cell.time(DateOrder.YMD)) <= 2 * DAY);
    }

    /** Tells a time of day from a duration, which goes up and down within a day. */
    private boolean runsOneWay(int date, int clock) {
        List<Row> rows = ofFirstStream(table.firstRows());
        return IntStream.range(1, rows.size())
                        .filter(i -> rows.get(i).cell(date).isBlank()
                                || rows.get(i).text(date).equals(rows.get(i - 1).text(date)))
                        .mapToDouble(i -> Math.signum(rows.get(i).cell(clock).time(DateOrder.YMD)
                                - rows.get(i - 1).cell(clock).time(DateOrder.YMD)))
                        .filter(sign -> Math.abs(sign) > 0)
                        .distinct()
                        .count()
                <= 1;
    }

    /**
     * Returns {@code labels}, unless they never change: then a column of dates that do, if there is one. If {@code whole}
     * says that no rows are to follow the file's, any other labels will do, or none.
     */
    int changing(int labels, Set<Integer> taken, boolean whole) {
        if (changes(ofFirstStream(table.firstRows()), labels)) {
            return labels;
        }
        List<Row> rows = ofFirstStream(table.survey());
        if (rows.size() < 2 || changes(rows, labels)) {
            return labels;
        }
        for (int column : values.others(taken)) {
            if (OrderColumn.isFullDate(table.firstEntry(column)) && changes(rows, column)) {
                return column;
            }
        }
        if (!whole || rows.size() < FEWEST_CONSTANT || !table.isSurveyedWhole() || changes(table.survey(), labels)) {
            return labels;
        }
        Set<Integer> spent = new HashSet<>(taken);
        int next = labels;
        while (next != NONE && !changes(rows, next)) {
            spent.add(next);
            next = find(spent);
        }
        return next;
    }

    private static boolean changes(List<Row> rows, int column) {
        return rows.stream()
                .anyMatch(row -> !row.text(column).equals(rows.get(0).text(column)));
    }

    /** Keeps the rows that have the first row's key. */
    List<Row> ofFirstStream(List<Row> rows) {
        return key == NONE
                ? rows
                : rows.stream()
                        .filter(row -> row.text(key).equals(rows.get(0).text(key)))
                        .toList();
    }
}
