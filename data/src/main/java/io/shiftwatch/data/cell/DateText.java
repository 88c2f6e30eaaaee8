package io.shiftwatch.data.cell;

import io.shiftwatch.data.option.DateOrder;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Puts labels in order of time. A label is never rewritten, so only its order matters. */
public final class DateText {
    private static final double FIRST_YEAR = DateParts.moment(1000, 1, 1);

    /** The key of the start of 1970. */
    public static final double EPOCH = 719_529 * DateParts.DAY;

    private DateText() {}

    /** Tells whether the text is a date or a time of day, and more than a bare number. */
    public static boolean isDate(String text) {
        if (NumberText.isNumber(text)) {
            return false;
        }
        DateScanner scanned = new DateScanner(text);
        return Stream.of(DateOrder.values()).anyMatch(reading -> !Double.isNaN(scanned.key(reading)));
    }

    /** Tells whether a key is that of a date with its year, which never comes round again as an hour does. */
    public static boolean hasYear(double key) {
        return key >= FIRST_YEAR;
    }

    /** Tells whether a label begins with four digits, and so reads the same in any {@link DateOrder}. */
    public static boolean startsWithYear(String label) {
        return label.length() >= 4 && NumberText.plainDecimal(label.substring(0, 4), '\uffff') >= 1000;
    }

    /** Returns the milliseconds since 1970 of a date with its year, which is taken as UTC unless it has an offset. */
    public static OptionalLong millis(String label, DateOrder reading) {
        return millis(NumberText.isNumber(label) ? Double.NaN : key(label, reading));
    }

    private static OptionalLong millis(double key) {
        return hasYear(key) ? OptionalLong.of(Math.round(1000 * (key - EPOCH))) : OptionalLong.empty();
    }

    /** As {@link #millis}, on the label's own clock: any offset is ignored. A week, quarter or month is at its start. */
    public static OptionalLong localMillis(String label, DateOrder reading) {
        String local = DateScanner.withoutOffset(label);
        return millis(NumberText.isNumber(local) ? Double.NaN : new DateScanner(local).start(reading));
    }

    /** Returns a number that grows with time, or NaN if the label is neither a number nor a date in this reading. */
    public static double key(String label, DateOrder reading) {
        return new DateScanner(label).key(reading);
    }
}
