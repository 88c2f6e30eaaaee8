package io.shiftwatch.analysis.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Skewness;
import org.apache.commons.numbers.gamma.InverseErf;

/** Summaries that depend on the order of values alone. A long series is ranked against a random part of itself. */
public final class Ranks {
    private static final int MOST = 1 << 14;

    /** The median distance of a standard normal value from 0. */
    private static final double NORMAL_MAD = 0.6744897501960817;

    private Ranks() {}

    /** Returns the standard normal value of each one's rank. Equal values share a rank. */
    public static double[] normalScores(double[] values) {
        return scores(values, share -> Math.sqrt(2) * InverseErf.value(2 * share - 1));
    }

    /** Returns the same for distances from 0. Fligner and Killeen (1976), "Distribution-free two-sample tests for scale". */
    public static double[] halfNormalScores(double[] distances) {
        return scores(distances, share -> Math.sqrt(2) * InverseErf.value(share));
    }

    /** Returns how many scores it takes for their mean to be near normal. That is many where most values are equal, as rare counts are. */
    public static int fewestToAverage(Points points, int least) {
        double skewness = new Skewness().evaluate(normalScores(sorted(points.values)));
        return (int)
                Math.max(least, Math.min(points.length() / 4.0, Double.isNaN(skewness) ? 0 : 3 * skewness * skewness));
    }

    private static double[] scores(double[] values, DoubleUnaryOperator ofShare) {
        double[] sorted = sorted(values);
        double[] table = new double[sorted.length];
        int end = 0;
        for (int start = 0; start < sorted.length; start = end) {
            while (end < sorted.length && sorted[end] == sorted[start]) {
                end++;
            }
            Arrays.fill(table, start, end, ofShare.applyAsDouble((start + end + 1) / 2.0 / (sorted.length + 1)));
        }
        double[] scores = new double[values.length];
        for (int i = 0; i < scores.length; i++) {
            int found = Arrays.binarySearch(sorted, values[i]);
            scores[i] = table[Math.min(sorted.length - 1, found < 0 ? ~found : found)];
        }
        return scores;
    }

    /** Returns the values in order, or the same random part of them each time. An even part might follow a season. */
    public static double[] sorted(double[] values) {
        double[] sorted = values.length <= MOST
                ? values.clone()
                : new SplittableRandom(values.length)
                        .ints(MOST, 0, values.length)
                        .mapToDouble(i -> values[i])
                        .toArray();
        Arrays.sort(sorted);
        return sorted;
    }

    /** Returns a quantile of sorted values. */
    public static double quantile(double[] sorted, double share) {
        double place = share * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[Math.min(sorted.length - 1, below + 1)] - sorted[below]);
    }

    /** Returns a standard deviation about 0 that outliers do not move. Where many values are 0, all of them count. */
    public static double robustSd(double[] deviations) {
        double[] distances = sorted(Arrays.stream(deviations).map(Math::abs).toArray());
        return quantile(distances, 0.25) > 1e-9 * quantile(distances, 1)
                ? quantile(distances, 0.5) / NORMAL_MAD
                : Math.sqrt(StatUtils.sumSq(distances) / distances.length);
    }
}
