package io.shiftwatch.processes.series;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/** A curve that repeats, as a sum of waves. */
final class Season {
    private final double period;

    /** The cosine's and the sine's height for each harmonic in turn, from the first. Both are 0 for one left out. */
    private final double[] heights;

    Season(double period, double[] heights) {
        this.period = period;
        this.heights = heights;
    }

    /** Returns the same curve without the harmonics beyond its last, and unless it keeps its period, at the shortest. */
    Season reduced(boolean keepsPeriod) {
        int[] kept = harmonics();
        int divisor = keepsPeriod ? 1 : Arrays.stream(kept).reduce(0, ArithmeticUtils::gcd);
        if (kept.length == 0) {
            return new Season(period, new double[0]);
        }
        double[] fewer = new double[2 * kept[kept.length - 1] / divisor];
        for (int harmonic : kept) {
            System.arraycopy(heights, 2 * harmonic - 2, fewer, 2 * harmonic / divisor - 2, 2);
        }
        return new Season(period / divisor, fewer);
    }

    double period() {
        return period;
    }

    /** Returns the numbers of its waves, from 1. */
    int[] harmonics() {
        return IntStream.rangeClosed(1, heights.length / 2)
                .filter(h -> heights[2 * h - 2] != 0 || heights[2 * h - 1] != 0)
                .toArray();
    }

    /** Returns how many heights were estimated. A wave of two samples has no sine. */
    int parameters() {
        return Arrays.stream(harmonics())
                .map(harmonic -> 2 * harmonic == period ? 1 : 2)
                .sum();
    }

    double at(double position) {
        double angle = 2 * Math.PI * (position / period - Math.floor(position / period));
        double stepCos = Math.cos(angle);
        double stepSin = Math.sin(angle);
        double cos = 1;
        double sin = 0;
        double sum = 0;
        for (int i = 0; i < heights.length; i += 2) {
            double turned = cos * stepCos - sin * stepSin;
            sin = sin * stepCos + cos * stepSin;
            cos = turned;
            sum += heights[i] * cos + heights[i + 1] * sin;
        }
        return sum;
    }

    void save(DoubleStream.Builder out) {
        NumberTape.put(out.add(period), heights);
    }

    static Season restore(NumberTape in) {
        Season season = new Season(in.positive(), in.array());
        in.require(season.heights.length % 2 == 0);
        return season;
    }
}
