package io.shiftwatch.api;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The values that a parameter may take, and how a spec writes them. */
record Domain<T>(
        String description,
        Function<String, T> reader,
        Function<T, String> writer,
        Predicate<T> member,
        DoublePredicate realMember,
        DoublePredicate entryMember,
        List<String> choices,
        boolean isText) {
    private static final int LONGEST_LIST = 1000;

    /** A domain whose values are not real numbers. */
    private Domain(String description, Function<String, T> reader, Function<T, String> writer, Predicate<T> member) {
        this(description, reader, writer, member, value -> false, value -> false, List.of(), false);
    }

    private Domain<T> ofWords(List<String> ids, boolean free) {
        return new Domain<>(description, reader, writer, member, realMember, entryMember, ids, free);
    }

    static Domain<Double> numbers(Range range) {
        return new Domain<>(
                range.describe("number"),
                Numbers::parse,
                Numbers::exact,
                range::contains,
                range::contains,
                range::contains,
                List.of(),
                false);
    }

    static Domain<String> texts(Predicate<String> valid, String description) {
        return new Domain<String>(
                        description, text -> text, text -> text, text -> !text.contains(",") && valid.test(text))
                .ofWords(List.of(), true);
    }

    static Domain<Integer> integers(int least, int most) {
        Range range = Range.atLeast(least).atMost(most);
        Function<String, Integer> reader = text -> {
            double value = Numbers.parse(text);
            return range.contains(value) && value == Math.rint(value) ? (int) value : Integer.MIN_VALUE;
        };
        return new Domain<>(
                range.describe("whole number"),
                reader,
                String::valueOf,
                value -> value != Integer.MIN_VALUE && range.contains(value));
    }

    static Domain<List<Double>> lists(Range range) {
        return new Domain<>(
                "a list with / between its entries (up to " + LONGEST_LIST + "), each " + range,
                text -> Arrays.stream(text.split("/", -1))
                        .map(entry -> Numbers.parse(entry.strip()))
                        .toList(),
                list -> list.stream().map(Numbers::exact).collect(Collectors.joining("/")),
                list -> !list.isEmpty()
                        && list.size() <= LONGEST_LIST
                        && list.stream().allMatch(range::contains),
                value -> false,
                range::contains,
                List.of(),
                false);
    }

    static <E extends Enum<E>> Domain<E> choices(String name, List<E> options) {
        Function<E, String> writer =
                option -> option.name().toLowerCase(Locale.ROOT).replace('_', '-');
        List<String> ids = options.stream().map(writer).toList();
        Function<String, E> reader = text -> {
            int index = ids.indexOf(text);
            if (index < 0) {
                throw Names.unknown(name + " value", text, ids);
            }
            return options.get(index);
        };
        return new Domain<>("one of " + String.join(", ", ids), reader, writer, options::contains).ofWords(ids, false);
    }
}
