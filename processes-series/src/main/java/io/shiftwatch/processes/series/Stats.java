package io.shiftwatch.processes.series;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** Summaries of arrays in which NaN stands for a value that is left out. */
final class Stats {
    /** The median distance of a standard normal value from 0. */
    private static final double NORMAL_MAD = 0.6744897501960817;

    private Stats() {}

    static double[] present(double[] values) {
        double[] present = new double[values.length];
        int count = 0;
        for (double value : values) {
            present[count] = value;
            count += Double.isNaN(value) ? 0 : 1;
        }
        return Arrays.copyOf(present, count);
    }

    static double[] map(double[] values, DoubleUnaryOperator change) {
        double[] changed = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            changed[i] = change.applyAsDouble(values[i]);
        }
        return changed;
    }

    /** Adds up differences from the first value, which keeps equal values exact. With no values, it is NaN. */
    static double mean(double[] values) {
        double origin = Double.NaN;
        double sum = 0;
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                origin = count++ == 0 ? value : origin;
                sum += value - origin;
            }
        }
        return origin + sum / count;
    }

    static double quantile(double[] values, double share) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(present(values), 100 * share);
    }

    static double median(double[] values) {
        return quantile(values, 0.5);
    }

    static double rootMeanSquare(double[] values) {
        return Math.sqrt(mean(map(values, value -> value * value)));
    }

    /** Returns a standard deviation about 0 that a few outliers do not move. Where most values are 0, all of them count. */
    static double robustSd(double[] deviations) {
        double median = median(map(deviations, Math::abs));
        return median > 0 ? median / NORMAL_MAD : rootMeanSquare(deviations);
    }

    static double upperTail(double score) {
        return Erfc.value(score / Math.sqrt(2)) / 2;
    }

    /** Returns the standard normal value that has this chance above it. */
    static double scoreAbove(double chance) {
        return Math.sqrt(2) * InverseErfc.value(2 * Math.max(chance, 1e-300));
    }

    /** Returns the mean of a standard normal value, given that the chance above it lies between two. */
    static double meanScore(double least, double most) {
        if (most - least < 1e-3 * Math.min(least, 1 - most) || most < 1e-290) {
            return scoreAbove((least + most) / 2);
        }
        return (density(scoreAbove(most)) - density(scoreAbove(least))) / (most - least);
    }

    static double density(double score) {
        return Math.exp(-score * score / 2) / Math.sqrt(2 * Math.PI);
    }
}
