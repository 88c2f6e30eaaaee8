package io.shiftwatch.processes.series;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** Fits waves of one period by least squares, a harmonic at a time. Samples at the same place in the cycle are pooled. */
final class Waves {
    private final double period;
    private final int[] cellOf;
    private final double[] firstCos;
    private final double[] firstSin;
    private final double[] weights;
    private final double[] means;
    private final boolean pooled;
    private final boolean orthogonal;
    private final double[] values;
    private double[] rest = {};

    Waves(double[] values, Samples samples, double period) {
        this.pooled = period == Math.rint(period)
                && period <= 2 * values.length
                && IntStream.range(0, values.length)
                        .allMatch(i -> samples.position(i) == Math.rint(samples.position(i)));
        int cells = pooled ? (int) period : values.length;
        this.period = period;
        this.values = values;
        this.cellOf = new int[values.length];
        this.weights = new double[cells];
        this.means = new double[cells];
        for (int i = 0; i < values.length; i++) {
            int cell = pooled ? Math.floorMod((long) samples.position(i), cells) : i;
            cellOf[i] = cell;
            if (!Double.isNaN(values[i])) {
                means[cell] += (values[i] - means[cell]) / ++weights[cell];
            }
        }
        double[] angles = IntStream.range(0, cells)
                .mapToDouble(cell -> 2 * Math.PI * (pooled ? cell : samples.position(cell) % period) / period)
                .toArray();
        this.firstCos = Stats.map(angles, Math::cos);
        this.firstSin = Stats.map(angles, Math::sin);
        this.orthogonal = pooled && Arrays.stream(weights).allMatch(weight -> weight > 0);
        if (orthogonal) {
            // With equal weights the waves do not overlap, so one pass is exact.
            Arrays.fill(weights, Stats.mean(weights));
        }
    }

    /** Fits each harmonic up to {@code most} that explains a greater sum of squares than is needed of it. */
    Season fit(int most, IntToDoubleFunction needed) {
        double[] heights = new double[2 * most];
        rest = means.clone();
        for (int pass = 0; pass < (orthogonal ? 1 : 3); pass++) {
            double level = MathArrays.linearCombination(rest, weights)
                    / Arrays.stream(weights).sum();
            rest = Stats.map(rest, value -> value - level);
            double[] cos = firstCos.clone();
            double[] sin = firstSin.clone();
            for (int harmonic = 1; harmonic <= most; harmonic++) {
                refit(heights, 2 * harmonic - 2, cos, sin, needed.applyAsDouble(harmonic));
                for (int cell = 0; cell < cos.length; cell++) {
                    double turned = cos[cell] * firstCos[cell] - sin[cell] * firstSin[cell];
                    sin[cell] = sin[cell] * firstCos[cell] + cos[cell] * firstSin[cell];
                    cos[cell] = turned;
                }
            }
        }
        return new Season(period, heights);
    }

    boolean isPooled() {
        return pooled;
    }

    private void refit(double[] heights, int at, double[] cos, double[] sin, double needed) {
        // A trace on the diagonal settles a sine that is 0 at every sample.
        double cc = 1e-12;
        double ss = 1e-12;
        double cs = 0;
        double cy = 0;
        double sy = 0;
        for (int cell = 0; cell < cos.length; cell++) {
            double value = weights[cell] * (rest[cell] + heights[at] * cos[cell] + heights[at + 1] * sin[cell]);
            cc += weights[cell] * cos[cell] * cos[cell];
            ss += weights[cell] * sin[cell] * sin[cell];
            cs += weights[cell] * cos[cell] * sin[cell];
            cy += value * cos[cell];
            sy += value * sin[cell];
        }
        double determinant = cc * ss - cs * cs;
        boolean single = determinant < 1e-4 * (cc + ss) * (cc + ss);
        double a = single ? cy / (cc + ss) : (cy * ss - sy * cs) / determinant;
        double b = single ? sy / (cc + ss) : (sy * cc - cy * cs) / determinant;
        boolean kept = a * cy + b * sy > needed;
        double moreCos = (kept ? a : 0) - heights[at];
        double moreSin = (kept ? b : 0) - heights[at + 1];
        for (int cell = 0; cell < cos.length && (moreCos != 0 || moreSin != 0); cell++) {
            rest[cell] -= moreCos * cos[cell] + moreSin * sin[cell];
        }
        heights[at] = kept ? a : 0;
        heights[at + 1] = kept ? b : 0;
    }

    /** Returns what the last fit leaves of each value. */
    double[] residuals() {
        double[] residuals = new double[values.length];
        Arrays.setAll(residuals, i -> values[i] - means[cellOf[i]] + rest[cellOf[i]]);
        return residuals;
    }
}
