package io.shiftwatch.data.layout;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.CellText;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks columns up by name, and knows the usual names of labels. */
final class ColumnNames {
    /** Names of a time column; those that give a time come before those that only number the rows. */
    static final List<String> OF_LABELS = List.of(("timestamp datetime date time year quarter month week day"
                    + " hour period t sample subgroup group batch lot roll run observation obs index id")
            .split(" "));

    private static final int MOST_LISTED = 100;
    private static final int LONGEST_LISTED = 100;

    private ColumnNames() {}

    /** Tells whether this is a usual name for a column of labels. */
    static boolean namesLabels(String name) {
        return OF_LABELS.contains(name.strip().toLowerCase(Locale.ROOT));
    }

    /** Tells whether this is a usual name for a column of times. */
    static boolean namesTime(String name) {
        return OF_LABELS
                .subList(0, OF_LABELS.indexOf("sample"))
                .contains(name.strip().toLowerCase(Locale.ROOT));
    }

    /** Finds each of several names, unless all together are one column's name. */
    static List<Integer> several(List<String> names, List<String> entries) {
        String list = String.join(",", entries);
        if (entries.isEmpty()) {
            return List.of();
        }
        return matching(names, name -> CellText.isSameName(name, list)).isEmpty()
                ? entries.stream().map(name -> named(names, name)).toList()
                : List.of(named(names, list));
    }

    static int named(List<String> names, String given) {
        String name = given.strip();
        List<Integer> matches = matching(names, name::equals);
        if (matches.isEmpty()) {
            matches = matching(names, other -> CellText.isSameName(other, name));
        }
        if (matches.isEmpty()) {
            throw Names.unknown("column", name, shortened(names));
        }
        if (matches.size() > 1) {
            throw ShiftwatchException.badInput(matches.size() + " columns are named " + Names.quote(name)
                    + ". Give each its own name in the header.");
        }
        return matches.get(0);
    }

    static List<Integer> matching(List<String> names, Predicate<String> test) {
        return IntStream.range(0, names.size())
                .filter(i -> test.test(names.get(i)))
                .boxed()
                .toList();
    }

    /** Cuts names, and their list, to what a message can hold. */
    static List<String> shortened(List<String> names) {
        return Stream.concat(
                        names.stream()
                                .limit(MOST_LISTED)
                                .map(name -> name.length() > LONGEST_LISTED
                                        ? name.substring(0, LONGEST_LISTED) + "..."
                                        : name),
                        names.size() > MOST_LISTED
                                ? Stream.of("and " + (names.size() - MOST_LISTED) + " more")
                                : Stream.empty())
                .toList();
    }
}
