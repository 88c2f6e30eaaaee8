package io.shiftwatch.data.layout;

import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.DateText;
import io.shiftwatch.data.cell.InstantCell;
import io.shiftwatch.data.layout.LabelCalendar.Form;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.option.DateOrder;
import io.shiftwatch.data.option.RowInterval;
import io.shiftwatch.data.option.RowInterval.Unit;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the regular period of a column of labels, if it has one. */
final class CalendarFinder {
    /** Fewer steps than this show no pattern. */
    private static final int FEWEST_STEPS = 8;

    private static final int FEWEST_WORKDAYS = 12;

    /** The share of a period by which a logger's clock may be early or late. */
    private static final double JITTER = 0.1;

    private CalendarFinder() {}

    /**
     * Returns the calendar, or null.
     *
     * @param share how many of the steps must be of just one period; with 0, the user has said that there is a period
     */
    static @Nullable LabelCalendar find(List<Cell> labels, String name, DataOptions options, double share) {
        Form form = labels.isEmpty() ? null : form(labels.get(0), name, share == 0);
        if (form == null) {
            return null;
        }
        RowInterval given = options.every();
        LabelCalendar best = null;
        double shortest = Double.POSITIVE_INFINITY;
        long mostRead = labels.size() / 2;
        for (DateOrder reading : options.dateOrder() != null
                ? List.of(options.dateOrder())
                : form == Form.DATE && !DateText.startsWithYear(labels.get(0).text())
                        ? List.of(DateOrder.values())
                        : List.of(DateOrder.YMD)) {
            LabelCalendar trial = new LabelCalendar(form, reading, new RowInterval(1, Unit.SECOND));
            double[] all = labels.stream()
                    .mapToDouble(trial::time)
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            double[] times = DoubleStream.of(all).distinct().toArray();
            if (all.length == 0 || all.length < mostRead) {
                continue;
            }
            if (all.length > mostRead) {
                best = null;
                shortest = Double.POSITIVE_INFINITY;
                mostRead = all.length;
            }
            RowInterval every = given != null ? given : interval(trial, times, share);
            LabelCalendar found = every == null ? null : new LabelCalendar(form, reading, every);
            // Of two readings that both fit, the true one leaves fewer periods empty.
            if (found != null && found.periods(times[0], times[times.length - 1]) < shortest) {
                best = found;
                shortest = (double) found.periods(times[0], times[times.length - 1]);
            }
        }
        return best;
    }

    private static @Nullable Form form(Cell label, String name, boolean asked) {
        String text = label.text().strip();
        Matcher parts = LabelCalendar.YEAR_AND_PART.matcher(text);
        if (label instanceof InstantCell) {
            return Form.DATE;
        }
        if (parts.matches() && (!label.isNumber() || text.matches("(19|20)\\d\\d[01]\\d"))) {
            String words = (parts.group(2).replaceAll("\\P{L}", "").isEmpty() ? name : parts.group(2))
                    .toLowerCase(Locale.ROOT);
            return words.contains("w") || words.contains("sem")
                    ? Form.WEEK
                    : words.contains("q") ? Form.QUARTER : Form.MONTH;
        }
        if (!label.isNumber() || text.matches("(19|20)\\d\\d[01]\\d[0-3]\\d")) {
            return Form.DATE;
        }
        return asked || ColumnNames.namesTime(name) ? Form.NUMBER : null;
    }

    private static @Nullable RowInterval interval(LabelCalendar trial, double[] times, double share) {
        Form form = trial.form();
        long natural =
                form == Form.WEEK ? 7 * LabelCalendar.DAY : form == Form.QUARTER ? 3 : form == Form.MONTH ? 1 : 0;
        Unit unit = form == Form.NUMBER
                ? Unit.NUMBER
                : form == Form.WEEK ? Unit.SECOND : form != Form.DATE || isMonthly(times) ? Unit.MONTH : Unit.SECOND;
        if (times.length <= FEWEST_STEPS && (share > 0 || natural > 0 || times.length < 2)) {
            return share == 0 && natural > 0 ? new RowInterval(natural, unit) : null;
        }
        LabelCalendar units = new LabelCalendar(form, trial.reading(), new RowInterval(1, unit));
        double[] steps = IntStream.range(1, times.length)
                .mapToDouble(i -> units.place(times[i]) - units.place(times[i - 1]))
                .sorted()
                .toArray();
        long step = step(steps);
        if (step == 0) {
            return null;
        }
        if (unit == Unit.SECOND
                && step == LabelCalendar.DAY
                && times.length >= FEWEST_WORKDAYS
                && DoubleStream.of(times)
                        .allMatch(time -> LabelCalendar.at(time).getDayOfWeek().getValue() <= 5)) {
            return DoubleStream.of(steps).filter(each -> each == step).count() >= 0.75 * share * steps.length
                    ? new RowInterval(1, Unit.WORKDAY)
                    : null;
        }
        long single = DoubleStream.of(steps).filter(each -> each < 1.5 * step).count();
        // Events at any second have a step of one second too.
        double least = form == Form.DATE && unit == Unit.SECOND && step < 60 ? Math.max(share, 0.25) : share;
        return single >= least * steps.length ? new RowInterval(step, unit) : null;
    }

    private static boolean isMonthly(double[] times) {
        return times.length > 1
                && times[1] - times[0] >= 27 * LabelCalendar.DAY
                && IntStream.of(0, 1)
                        .anyMatch(later -> DoubleStream.of(times)
                                        .mapToObj(time -> LabelCalendar.at(time).plusDays(later))
                                        .map(time -> time.getDayOfMonth() + " " + time.toLocalTime())
                                        .distinct()
                                        .count()
                                == 1);
    }

    /** Returns the greatest common divisor of the sorted steps; or their usual least, if they stray a little from it; or 0. */
    private static long step(double[] steps) {
        if (steps[0] < 1 - JITTER || steps[steps.length - 1] > 1e15) {
            return 0;
        }
        long divisor = DoubleStream.of(steps)
                .distinct()
                .mapToObj(step -> BigInteger.valueOf(Math.round(step)))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue();
        if (10 * divisor >= steps[0]
                && DoubleStream.of(steps).allMatch(step -> Math.abs(step - Math.rint(step)) <= JITTER * divisor)) {
            return divisor;
        }
        double[] least =
                DoubleStream.of(steps).filter(step -> step < 1.5 * steps[0]).toArray();
        long usual = Math.round(least[least.length / 2]);
        return DoubleStream.of(steps).allMatch(step -> Math.abs(step / usual - Math.rint(step / usual)) <= JITTER)
                ? usual
                : 0;
    }
}
