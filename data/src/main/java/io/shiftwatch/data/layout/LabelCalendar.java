package io.shiftwatch.data.layout;

import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.DateText;
import io.shiftwatch.data.cell.InstantCell;
import io.shiftwatch.data.cell.NumberCell;
import io.shiftwatch.data.cell.TextCell;
import io.shiftwatch.data.option.DateOrder;
import io.shiftwatch.data.option.RowInterval;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The regular periods that a table's labels stand for. Times are seconds from 1970, or the labels' own numbers.
 *
 * @param form how a label names its period
 * @param reading the order of a date's parts
 */
public record LabelCalendar(Form form, DateOrder reading, RowInterval every) implements Serializable {
    /** A year, and the number of a week, month or quarter within it. */
    static final Pattern YEAR_AND_PART = Pattern.compile("([12]\\d{3})([-/. ]?[A-Za-z]{0,2})(\\d\\d?)");

    static final long DAY = 86_400;
    private static final List<String> DAYS = List.of(
            "uuuu-MM-dd",
            "uuuuMMdd",
            "uuuu/MM/dd",
            "dd.MM.uuuu",
            "dd/MM/uuuu",
            "MM/dd/uuuu",
            "d/M/uuuu",
            "M/d/uuuu",
            "d.M.uuuu",
            "dd/MM/uu",
            "M/d/uu",
            "d MMM uuuu",
            "dd-MMM-uu",
            "MMM d, uuuu",
            "MMM uuuu",
            "MMMM uuuu",
            "uuuu MMM",
            "uuuu MMMM",
            "uuuu M d");
    private static final List<String> CLOCKS =
            List.of("", " HH:mm", " HH:mm:ss", "'T'HH:mm:ss", "'T'HH:mm:ss'Z'", " H:mm", " H", " h:mm a", " h:mm:ss a");

    /** How a label names its period. */
    public enum Form {
        NUMBER,
        WEEK,
        MONTH,
        QUARTER,
        DATE
    }

    /** Returns when a label's period starts, or NaN. */
    public double time(Cell label) {
        if (form == Form.NUMBER) {
            return label.isNumber() ? label.time(reading) : Double.NaN;
        }
        if (form == Form.DATE) {
            double key = label.time(reading);
            if (key >= 1e7 && key < 1e8 && label.isNumber()) {
                key = DateText.key(label.text().strip().replaceAll("^(\\d{4})(\\d\\d)", "$1-$2-"), reading);
            }
            return DateText.hasYear(key) ? key - DateText.EPOCH : Double.NaN;
        }
        Matcher parts = YEAR_AND_PART.matcher(label.text().strip());
        int part = parts.matches() ? Integer.parseInt(parts.group(3)) : 0;
        if (part < 1 || part > (form == Form.WEEK ? 53 : form == Form.MONTH ? 12 : 4)) {
            return Double.NaN;
        }
        int year = Integer.parseInt(parts.group(1));
        LocalDate start = form == Form.WEEK
                ? LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY).plusWeeks(part - 1L)
                : LocalDate.of(year, form == Form.MONTH ? part : 3 * part - 2, 1);
        return (double) start.toEpochDay() * DAY;
    }

    /** Returns the number of periods from one time to another. */
    public long periods(double from, double to) {
        return Math.round((place(to) - place(from)) / every.count());
    }

    /** Returns a time in the interval's unit. */
    double place(double time) {
        if (form == Form.NUMBER) {
            return time * perNumber(time);
        }
        return switch (every.unit()) {
            case SECOND -> time;
            case NUMBER -> time / DAY;
            case MONTH -> 12.0 * at(time).getYear() + at(time).getMonthValue();
            case WORKDAY ->
                5 * Math.floor((time / DAY + 3) / 7)
                        + Math.min(5, at(time).getDayOfWeek().getValue());
        };
    }

    /** Bare numbers that are given a period are years, or seconds or milliseconds from 1970. */
    private double perNumber(double number) {
        return every.unit() == RowInterval.Unit.MONTH
                ? 12
                : every.unit() == RowInterval.Unit.SECOND && number > 1e11 ? 1e-3 : 1;
    }

    static LocalDateTime at(double time) {
        return LocalDateTime.ofEpochSecond(Math.round(time), 0, ZoneOffset.UTC);
    }

    /** Returns the label of the period so many after that of {@code like}, written as that one is where its form is known. */
    public Cell after(Cell like, long periods) {
        double time = time(like);
        long units = periods * every.count();
        if (form == Form.NUMBER) {
            return new TextCell(new NumberCell(time + units / perNumber(time)).text());
        }
        LocalDateTime from = at(time);
        int weekday = from.getDayOfWeek().getValue() - 1;
        LocalDateTime then = switch (every.unit()) {
            case SECOND -> from.plusSeconds(units);
            case NUMBER -> from.plusDays(units);
            case MONTH ->
                from.plusDays(1).getDayOfMonth() == 1
                        ? from.plusMonths(units).with(TemporalAdjusters.lastDayOfMonth())
                        : from.plusMonths(units);
            case WORKDAY -> from.plusDays(units + 2 * ((Math.min(4, weekday) + units) / 5) - Math.max(0, weekday - 4));
        };
        Matcher parts = YEAR_AND_PART.matcher(like.text().strip());
        if (form == Form.DATE || !parts.matches()) {
            return InstantCell.ofEpoch(
                    (double) then.toEpochSecond(ZoneOffset.UTC),
                    format(like.text().strip(), from).format(then));
        }
        int year = form == Form.WEEK ? then.get(IsoFields.WEEK_BASED_YEAR) : then.getYear();
        int part = form == Form.WEEK
                ? then.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)
                : form == Form.MONTH ? then.getMonthValue() : then.get(IsoFields.QUARTER_OF_YEAR);
        return new TextCell(year
                + parts.group(2)
                + (part < 10
                                && (parts.group(3).startsWith("0")
                                        || (parts.group(3).length() == 2
                                                && !parts.group(2).equals(" ")))
                        ? "0"
                        : "")
                + part);
    }

    private DateTimeFormatter format(String text, LocalDateTime time) {
        String pattern = DAYS.stream()
                .filter(day -> !day.startsWith(reading == DateOrder.MDY ? "d" : "M") || day.contains("MMM"))
                .filter(day -> text.startsWith(
                        DateTimeFormatter.ofPattern(day, Locale.US).format(time)))
                .flatMap(day -> CLOCKS.stream().map(clock -> day + clock))
                .filter(whole -> whole.contains(":")
                        || whole.endsWith("H")
                        || every.unit() != RowInterval.Unit.SECOND
                        || every.count() % DAY == 0)
                .filter(whole -> DateTimeFormatter.ofPattern(whole, Locale.US)
                        .format(time)
                        .equals(text))
                .findFirst()
                .orElse(
                        text.contains(":") || (every.unit() == RowInterval.Unit.SECOND && every.count() % DAY != 0)
                                ? "uuuu-MM-dd'T'HH:mm:ss'Z'"
                                : "uuuu-MM-dd");
        return DateTimeFormatter.ofPattern(pattern, Locale.US);
    }
}
