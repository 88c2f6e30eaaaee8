package io.shiftwatch.processes.series;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/**
 * The lowest, middle and highest of so many values, in the data's units. A new value passes an end about once in that many
 * samples, whatever the shape, and in a tail no heavier than the fourth power it goes twice as far a sixteenth as often.
 */
record Extremes(double low, double middle, double high, double count) {
    static final double TAIL_POWER = 4;

    static Extremes of(double[] values) {
        DoubleSummaryStatistics all = Arrays.stream(Stats.present(values)).summaryStatistics();
        return new Extremes(all.getMin(), Stats.median(values), all.getMax(), (double) all.getCount());
    }

    Extremes with(double value) {
        return value < low || value > high
                ? new Extremes(Math.min(low, value), middle, Math.max(high, value), count)
                : this;
    }

    /** Tells whether a value is so far beyond an end that that happens less than once in so many samples. */
    boolean isFarBeyond(double value, double arl0) {
        double reach = value > middle ? high - middle : middle - low;
        return reach > 0 && Math.abs(value - middle) > reach * Math.max(1, Math.pow(2 * arl0 / count, 1 / TAIL_POWER));
    }

    void save(DoubleStream.Builder out) {
        out.add(low).add(middle).add(high).add(count);
    }

    static Extremes restore(NumberTape in) {
        return new Extremes(in.number(), in.number(), in.number(), in.positive());
    }
}
