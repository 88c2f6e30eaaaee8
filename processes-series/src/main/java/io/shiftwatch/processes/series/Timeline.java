package io.shiftwatch.processes.series;

import io.shiftwatch.api.BaselineData;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts samples on an axis whose unit is the usual step between them, so that a missing row does not move a season.
 *
 * @param step the usual time from one sample to the next, or 0 if the samples are only counted
 * @param origin the time at position 0
 * @param regular whether the samples lie on whole steps
 * @param dated whether the times are in seconds
 */
record Timeline(double step, double origin, boolean regular, boolean dated) {
    static final double HOUR = 3600;
    static final double DAY = 24 * HOUR;
    static final double WEEK = 7 * DAY;
    static final double YEAR = 365.2425 * DAY;

    static final Timeline COUNTED = new Timeline(0, 0, true, false);

    /** Months differ from their average by this much of it. */
    private static final double JITTER = 0.12;

    private static final double MOST = 0.8;

    static Timeline of(BaselineData baseline, Wishes wishes) {
        double[] times = baseline.times();
        double[] steps = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .filter(step -> step > 0 && Double.isFinite(step))
                .toArray();
        if (steps.length < MOST * (times.length - 1) || steps.length == 0 || !Double.isFinite(times[0])) {
            return COUNTED;
        }
        double step = usualStep(steps, baseline.isDated());
        long single = Arrays.stream(steps)
                .filter(each -> Math.abs(each / step - 1) < JITTER)
                .count();
        long whole = Arrays.stream(steps)
                .map(each -> each / step)
                .filter(each -> each > 0.5 && Math.abs(each - Math.rint(each)) < JITTER)
                .count();
        boolean regular = whole >= MOST * steps.length && 2 * single >= steps.length;
        boolean full = regular && steps.length > 0.75 * Arrays.stream(steps).sum() / step;
        // A number such as 20250131 is no axis. A period that is given counts samples, as 5 does for working days.
        return full || (baseline.isDated() && wishes.periods().isEmpty())
                ? new Timeline(step, times[0], regular, baseline.isDated())
                : COUNTED;
    }

    private static double usualStep(double[] steps, boolean dated) {
        double median = Arrays.stream(steps).sorted().toArray()[(steps.length - 1) / 2];
        return DoubleStream.of(YEAR / 12, YEAR / 4, YEAR / 2, YEAR)
                .filter(months -> dated && Math.abs(median - months) < 2.9 * DAY)
                .findFirst()
                .orElse(median);
    }

    /** Returns a sample's position, given that of the sample so many places before it. */
    double position(double time, double before, long places) {
        if (step == 0 || !(Math.abs((time - origin) / step) < 1e12)) {
            return before + (double) places;
        }
        return regular ? Math.rint((time - origin) / step) : (time - origin) / step;
    }

    /** Returns the number of steps over which the memory of the sample before has faded: 1 unless some are missing. */
    double steps(double position, double before, long places) {
        return Math.max(1, regular ? position - before : (double) places);
    }

    double[] positions(BaselineData baseline) {
        double[] times = baseline.times();
        long[] places = baseline.places();
        double[] positions = new double[times.length];
        for (int i = 1; i < times.length; i++) {
            positions[i] = position(times[i], positions[i - 1], places[i] - places[i - 1]);
        }
        return positions;
    }

    /** Returns the lengths in steps of the calendar's seasons, the shortest first. */
    List<Double> calendar() {
        return dated
                ? Stream.of(HOUR, DAY, WEEK, YEAR)
                        .map(length -> length / step)
                        .filter(period -> period >= 2)
                        .toList()
                : List.of();
    }

    /** Returns the season that such data most often have, or 0: the shortest from a day up. */
    double usualPeriod() {
        return calendar().stream()
                .filter(period -> period * step > 2 * HOUR)
                .findFirst()
                .orElse(0.0);
    }

    void save(DoubleStream.Builder out) {
        out.add(step).add(origin).add(regular ? 1 : 0).add(dated ? 1 : 0);
    }

    static Timeline restore(NumberTape in) {
        Timeline timeline = new Timeline(in.number(), in.number(), in.upTo(1) == 1, in.upTo(1) == 1);
        in.require(timeline.step > 0 || timeline.equals(COUNTED));
        return timeline;
    }
}
