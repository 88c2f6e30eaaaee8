package io.shiftwatch.data.option;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import java.io.Serializable;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The time from one row to the next. */
public record RowInterval(long count, Unit unit) implements Serializable {
    private static final Pattern FORM = Pattern.compile(
            "([1-9]\\d{0,9})? ?(|s|second|min|minute|h|hour|d|day|w|week|workday|month|quarter|year)s?");
    private static final long DAY = 86_400;

    /** What is counted. */
    public enum Unit {
        /** Whatever labels that are bare numbers count. */
        NUMBER,
        SECOND,
        /** A day from Monday to Friday. */
        WORKDAY,
        MONTH
    }

    static RowInterval parse(String text) {
        Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (text.isBlank() || !parts.matches()) {
            throw ShiftwatchException.badInput(
                    "--every takes a period such as 30s, 15min, 2h, day, workday, week, month, quarter or year, not "
                            + Names.quote(text) + ".");
        }
        long count = parts.group(1) == null ? 1 : Long.parseLong(parts.group(1));
        return switch (parts.group(2)) {
            case "" -> new RowInterval(count, text.strip().matches("\\d+") ? Unit.NUMBER : Unit.SECOND);
            case "s", "second" -> new RowInterval(count, Unit.SECOND);
            case "min", "minute" -> new RowInterval(60 * count, Unit.SECOND);
            case "h", "hour" -> new RowInterval(3600 * count, Unit.SECOND);
            case "d", "day" -> new RowInterval(DAY * count, Unit.SECOND);
            case "w", "week" -> new RowInterval(7 * DAY * count, Unit.SECOND);
            case "workday" -> new RowInterval(count, Unit.WORKDAY);
            case "month" -> new RowInterval(count, Unit.MONTH);
            case "quarter" -> new RowInterval(3 * count, Unit.MONTH);
            default -> new RowInterval(12 * count, Unit.MONTH);
        };
    }

    /** Returns it as {@code --every} takes it. */
    @Override
    public String toString() {
        return switch (unit) {
            case NUMBER -> Long.toString(count);
            case WORKDAY -> count + "workday";
            case MONTH -> count + "month";
            case SECOND ->
                count % DAY == 0
                        ? count / DAY + "d"
                        : count % 3600 == 0 ? count / 3600 + "h" : count % 60 == 0 ? count / 60 + "min" : count + "s";
        };
    }
}
