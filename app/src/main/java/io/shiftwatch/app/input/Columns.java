package io.shiftwatch.app.input;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which columns hold the values and their labels.
 *
 * @param time the labels' column, or {@link #NONE}
 */
record Columns(int value, int time) {
    static final int NONE = -1;

    /** Names of a time column; those that give a time come before those that only number the rows. */
    private static final List<String> TIME_NAMES = List.of(("timestamp datetime date time year quarter month week day"
                    + " hour period t sample subgroup group batch lot roll run observation obs index id")
            .split(" "));

    private static final int ROWS_SEEN = 20;

    /** Takes the columns that are named, and finds the others from the header and as few rows as will do. */
    static Columns choose(String source, Table table, @Nullable String valueName, @Nullable String timeName) {
        List<String> names = table.names();
        int value = valueName == null ? NONE : named(names, valueName);
        int time = timeName == null ? findTime(table, value) : named(names, timeName);
        if (value != NONE) {
            return new Columns(value, time);
        }
        List<Integer> others =
                IntStream.range(0, names.size()).filter(i -> i != time).boxed().toList();
        List<Integer> candidates = others.size() == 1
                ? others
                : others.stream()
                        .filter(i -> Cells.isNumber(firstEntry(table, i)))
                        .toList();
        if (candidates.size() == 1) {
            return new Columns(candidates.get(0), time);
        }
        throw ShiftwatchException.badInput(
                candidates.isEmpty()
                        ? source + " has no column of numbers to watch. Its columns are " + String.join(", ", names)
                                + ": name one with --column."
                        : source + " has several columns of numbers: "
                                + candidates.stream().map(names::get).collect(Collectors.joining(", "))
                                + ". Choose one with --column.");
    }

    private static int named(List<String> names, String name) {
        List<Integer> matches = matching(names, name::equals);
        if (matches.isEmpty()) {
            matches = matching(names, name::equalsIgnoreCase);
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

    /** A time column has a usual name; or it is the first, and holds text or counts up in equal whole steps. */
    private static int findTime(Table table, int value) {
        List<String> names = table.names();
        if (names.size() == 1) {
            return NONE;
        }
        for (String usual : TIME_NAMES) {
            for (int column : matching(names, usual::equalsIgnoreCase)) {
                if (column != value) {
                    return column;
                }
            }
        }
        if (value == 0) {
            return NONE;
        }
        String first = firstEntry(table, 0);
        return !first.isEmpty() && (!Cells.isNumber(first) || countsUp(table)) ? 0 : NONE;
    }

    private static boolean countsUp(Table table) {
        double[] numbers = IntStream.range(0, 3)
                .mapToObj(table::peek)
                .mapToDouble(row -> row == null ? Double.NaN : Cells.number(row.cell(0)))
                .toArray();
        double step = numbers[1] - numbers[0];
        return step > 0 && numbers[0] % 1 == 0 && step % 1 == 0 && numbers[2] - numbers[1] == step;
    }

    /** Returns a column's first cell that is not a gap, or a blank if there is none near the top. */
    private static String firstEntry(Table table, int column) {
        for (int i = 0; i < ROWS_SEEN; i++) {
            Row row = table.peek(i);
            if (row == null) {
                break;
            }
            if (!Cells.isGap(row.cell(column))) {
                return row.cell(column);
            }
        }
        return "";
    }
}
