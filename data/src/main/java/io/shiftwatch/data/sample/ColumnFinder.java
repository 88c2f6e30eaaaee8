package io.shiftwatch.data.sample;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.layout.ColumnRoles;
import io.shiftwatch.data.option.DataFlags;
import io.shiftwatch.data.option.DataOptions;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds each column's job. */
final class ColumnFinder {
    private static final int NONE = ColumnRoles.NONE;

    /** Names of a time column; those that give a time come before those that only number the rows. */
    private static final List<String> TIME_NAMES = List.of(("timestamp datetime date time year quarter month week day"
                    + " hour period t sample subgroup group batch lot roll run observation obs index id")
            .split(" "));

    private ColumnFinder() {}

    /** Tells whether two names are the same but for letter case, spacing and the coding of accents. */
    static boolean isSame(String one, String other) {
        return Normalizer.normalize(Cells.asName(one), Normalizer.Form.NFC)
                .equalsIgnoreCase(Normalizer.normalize(Cells.asName(other), Normalizer.Form.NFC));
    }

    /** Tells whether this is a usual name for a column of labels. */
    static boolean namesLabels(String name) {
        return TIME_NAMES.contains(name.strip().toLowerCase(Locale.ROOT));
    }

    /** Tells whether this is a usual name for a column of times. */
    static boolean namesTime(String name) {
        return TIME_NAMES
                .subList(0, TIME_NAMES.indexOf("sample"))
                .contains(name.strip().toLowerCase(Locale.ROOT));
    }

    /** Takes the columns that are named, and finds the others from the header and as few rows as will do. */
    static ColumnRoles choose(String source, Table table, DataOptions options) {
        List<String> names = table.names();
        List<Integer> values = several(names, options.flags().list(DataFlags.COLUMN));
        List<Integer> exogenous = several(names, options.flags().list(DataFlags.EXOGENOUS));
        int subgroup = options.flags()
                .text(DataFlags.SUBGROUP)
                .map(name -> named(names, name))
                .orElse(NONE);
        int exposure = options.flags()
                .text(DataFlags.EXPOSURE)
                .map(name -> named(names, name))
                .orElse(NONE);
        int key = options.flags()
                .text(DataFlags.GROUP_BY)
                .map(name -> named(names, name))
                .orElse(NONE);
        List<Integer> taken = new ArrayList<>(values);
        taken.addAll(exogenous);
        IntStream.of(subgroup, exposure, key).filter(column -> column != NONE).forEach(taken::add);
        Set<Integer> seen = new HashSet<>();
        for (int column : taken) {
            if (!seen.add(column)) {
                throw ShiftwatchException.badInput(
                        "Column " + Names.quote(names.get(column)) + " is named twice. Give each column one job.");
            }
        }
        String timeName = options.flags().text(DataFlags.TIME).orElse(null);
        int time = timeName != null ? named(names, timeName) : subgroup != NONE ? subgroup : findTime(table, seen, key);
        if (key != NONE && time == key) {
            throw ShiftwatchException.badInput(
                    "Column " + Names.quote(names.get(key)) + " is named twice. Give each column one job.");
        }
        int clock = timeName == null && subgroup != NONE ? findTime(table, seen, key) : NONE;
        int order =
                OrderColumn.choose(table, clock != NONE && Dates.isDate(table.firstEntry(clock)) ? clock : time, seen);
        seen.add(time);
        return new ColumnRoles(
                values.isEmpty() ? List.of(findValue(source, table, seen)) : values,
                time,
                order,
                subgroup,
                exposure,
                exogenous,
                key);
    }

    /** Reads names with commas between them, unless the whole is one column's name. */
    private static List<Integer> several(List<String> names, List<String> entries) {
        String list = String.join(",", entries);
        if (entries.isEmpty()) {
            return List.of();
        }
        return matching(names, name -> isSame(name, list)).isEmpty()
                ? entries.stream().map(name -> named(names, name)).toList()
                : List.of(named(names, list));
    }

    private static int findValue(String source, Table table, Set<Integer> taken) {
        List<String> names = table.names();
        List<Integer> others = IntStream.range(0, names.size())
                .filter(i -> !taken.contains(i))
                .boxed()
                .toList();
        List<Integer> candidates = others.size() == 1
                ? others
                : others.stream().filter(i -> holdsNumbers(table, i)).toList();
        if (candidates.size() == 1) {
            String name = names.get(candidates.get(0));
            if (namesTime(name)) {
                table.notice("The values were taken from column " + Names.quote(name)
                        + ", which is named like a time. If that is right, say so with --column.");
            }
            return candidates.get(0);
        }
        throw ShiftwatchException.badInput(
                candidates.isEmpty()
                        ? source + " has no column of numbers to watch. Its columns are " + Names.list(names)
                                + ": name one with --column."
                        : source + " has several columns of numbers: "
                                + Names.list(candidates.stream().map(names::get).toList())
                                + ". Choose one with --column.");
    }

    private static int named(List<String> names, String given) {
        String name = given.strip();
        List<Integer> matches = matching(names, name::equals);
        if (matches.isEmpty()) {
            matches = matching(names, other -> isSame(other, name));
        }
        if (matches.isEmpty()) {
            throw Names.unknown("column", name, names);
        }
        if (matches.size() > 1) {
            throw ShiftwatchException.badInput(
                    matches.size() + " columns are named '" + name + "'. Give each its own name in the header.");
        }
        return matches.get(0);
    }

    private static List<Integer> matching(List<String> names, Predicate<String> test) {
        return IntStream.range(0, names.size())
                .filter(i -> test.test(names.get(i)))
                .boxed()
                .toList();
    }

    /** A time column has a usual name; or it holds dates; or it is the first, and holds text or counts up in equal whole steps. */
    private static int findTime(Table table, Set<Integer> taken, int key) {
        List<String> names = table.names();
        if (names.size() == (key == NONE ? 1 : 2)) {
            return NONE;
        }
        for (String usual : TIME_NAMES) {
            for (int column : matching(names, usual::equalsIgnoreCase)) {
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
                    && table.firstRows().stream().limit(2).anyMatch(row -> Dates.isDate(row.cell(asked)))) {
                return column;
            }
        }
        if (taken.contains(first) || table.firstEntry(first).isEmpty()) {
            return NONE;
        }
        return !holdsNumbers(table, first) || counts(table, first) ? first : NONE;
    }

    /** Only years may count down: other numbers that fall in equal steps may well be the values. */
    private static boolean counts(Table table, int column) {
        double[] numbers = IntStream.range(0, 3)
                .mapToObj(table::peek)
                .mapToDouble(row -> row == null
                        ? Double.NaN
                        : Cells.plainDecimal(row.cell(column).strip(), '.'))
                .toArray();
        double step = numbers[1] - numbers[0];
        return (step > 0 || (step == -1 && Chronology.isYear(numbers[0])))
                && numbers[0] % 1 == 0
                && step % 1 == 0
                && numbers[2] - numbers[1] == step;
    }

    /** One bad cell at the top must not hide a column, or another would be watched in its place without a word. */
    private static boolean holdsNumbers(Table table, int column) {
        List<String> entries = table.firstRows().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !Cells.isGap(cell))
                .toList();
        return entries.isEmpty()
                ? Cells.isNumber(table.firstEntry(column))
                : 2 * entries.stream().filter(Cells::isNumber).count() >= entries.size();
    }
}
