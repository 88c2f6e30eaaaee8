package io.shiftwatch.flink.job;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.DateText;
import io.shiftwatch.data.option.DateOrder;
import io.shiftwatch.data.sample.RowReader;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a label into an event time: a whole number as milliseconds, or a date with its year. */
final class TimeReader {
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,18}");
    private static final Pattern ISO_DATE = Pattern.compile("[+-]?\\d{4,}-\\d\\d-\\d\\d");
    private static final Pattern DOTTED = Pattern.compile("\\d\\d?\\.\\d\\d?\\.\\d{4}");

    /** A reading that takes this many more dates than any other is not ahead by a slip of the pen. */
    private static final int DECISIVE = 10;

    private final @Nullable DateOrder order;

    /** Neighbouring rows mostly share their time, and reading one costs more than the rest of a row. */
    private String last = "";

    private OptionalLong millis = OptionalLong.empty();
    private String lastLocal = "";
    private OptionalLong local = OptionalLong.empty();

    /** Without an order, only a date that can be read in one way is a time. */
    TimeReader(@Nullable DateOrder order) {
        this.order = order;
    }

    OptionalLong millis(String label) {
        if (!label.equals(last)) {
            last = label;
            millis = WHOLE.matcher(label).matches() ? OptionalLong.of(Long.parseLong(label)) : date(label);
        }
        return millis;
    }

    /** Returns the milliseconds of a date on its own clock, which is the one that seasons follow. */
    OptionalLong localMillis(String label) {
        if (!label.equals(lastLocal)) {
            lastLocal = label;
            local = WHOLE.matcher(label).matches()
                    ? OptionalLong.empty()
                    : DateText.localMillis(label, order == null ? DateOrder.YMD : order);
        }
        return local;
    }

    private OptionalLong date(String label) {
        var day = ISO_DATE.matcher(label);
        if (day.lookingAt()) {
            try {
                return iso(LocalDate.parse(day.group()), label);
            } catch (DateTimeException | ArithmeticException noSuchDay) {
                return OptionalLong.empty();
            }
        }
        if (order != null) {
            return RowReader.millis(label, order);
        }
        long[] readings = readings(label, List.of(DateOrder.values()));
        return readings.length == 1 ? OptionalLong.of(readings[0]) : OptionalLong.empty();
    }

    /** The JDK reads the strict form, with its zones' names and exact milliseconds, and the data module the others. */
    private static OptionalLong iso(LocalDate day, String label) {
        try {
            TemporalAccessor time = label.equals(day.toString())
                    ? day.atStartOfDay()
                    : DateTimeFormatter.ISO_DATE_TIME.parseBest(
                            label.replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from);
            OffsetDateTime placed =
                    time instanceof LocalDateTime local ? local.atOffset(ZoneOffset.UTC) : (OffsetDateTime) time;
            return OptionalLong.of(placed.toInstant().toEpochMilli());
        } catch (DateTimeParseException notStrict) {
            // A cause means that the form was right, and a field out of range.
            return notStrict.getCause() == null ? RowReader.millis(label, DateOrder.YMD) : OptionalLong.empty();
        }
    }

    private static long[] readings(String label, List<DateOrder> orders) {
        return orders.stream()
                .flatMapToLong(order -> RowReader.millis(label, order).stream())
                .distinct()
                .toArray();
    }

    /** Tells whether a label is a date that does not begin with its year, and so may need an order. */
    static boolean needsOrder(String label) {
        return !ISO_DATE.matcher(label).lookingAt() && readings(label, List.of(DateOrder.values())).length > 0;
    }

    /** Finds the order that reads most of a file's dates. It refuses to choose between two that give different times. */
    static Optional<DateOrder> findOrder(String file, Iterator<String> labels) {
        Map<DateOrder, Integer> read = new EnumMap<>(DateOrder.class);
        Stream.of(DateOrder.values()).forEach(order -> read.put(order, 0));
        Map<List<DateOrder>, String> disputed = new HashMap<>();
        String last = "";
        while (labels.hasNext() && within(DECISIVE - 1, read).size() > 1) {
            String label = labels.next();
            if (!label.equals(last)) {
                last = label;
                List<DateOrder> able = Stream.of(DateOrder.values())
                        .filter(order -> RowReader.millis(label, order).isPresent())
                        .filter(order ->
                                order != DateOrder.MDY || !DOTTED.matcher(label).lookingAt())
                        .toList();
                able.forEach(order -> read.merge(order, 1, Integer::sum));
                if (readings(label, able).length > 1) {
                    disputed.putIfAbsent(able, label);
                }
            }
        }
        List<DateOrder> best = within(0, read);
        for (String label : disputed.values()) {
            if (readings(label, best).length > 1) {
                throw ShiftwatchException.badInput(file + " has dates such as " + Names.quote(label)
                        + ", and none shows which part is the day. Give --date-order dmy, mdy or ymd.");
            }
        }
        return best.size() == 1 ? Optional.of(best.get(0)) : Optional.empty();
    }

    private static List<DateOrder> within(int margin, Map<DateOrder, Integer> counts) {
        int most = Collections.max(counts.values());
        return counts.entrySet().stream()
                .filter(count -> count.getValue() >= most - margin)
                .map(Map.Entry::getKey)
                .toList();
    }
}
