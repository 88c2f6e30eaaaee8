package io.shiftwatch.analysis;

import io.shiftwatch.analysis.search.Piece;
import io.shiftwatch.analysis.search.Points;
import io.shiftwatch.analysis.search.Ranks;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.TDistribution;

/** Finds the samples that lie farther from their stage than its noise would take any, in nineteen series of twenty. */
final class OutlierSearch {
    private static final double CHANCE = 0.05;

    /** More than this share of far values are a part of the noise. */
    private static final double MOST = 0.05;

    /** A tail that is not normal is taken to go on this many times as far as an exponential one would. */
    private static final double HEAVY = 2;

    /** The median distance is this efficient as an estimate of the standard deviation. */
    private static final double EFFICIENCY = 0.37;

    /** Values that are this many times as far out as all others are set apart. */
    private static final double GAP = 2;

    private OutlierSearch() {}

    /** Returns their positions among the search's points. None is within {@code least} of its level. */
    static BitSet find(LevelSearch search, List<Piece> stages, boolean nearNormal, IntToDoubleFunction least) {
        Points points = search.points;
        double[] levels = search.levels(stages);
        double[] errors = points.each(i -> (points.value(i) - levels[i]) * Math.sqrt(points.weight(i)));
        double overall = Ranks.robustSd(errors);
        double[] scores = new double[errors.length];
        for (Piece stage : stages) {
            double own = Ranks.robustSd(Arrays.copyOfRange(errors, stage.from(), stage.to()));
            // A short stage tells too little of its spread to be trusted below the others'.
            double sd = Math.max(own, stage.length() < 30 ? overall : 0);
            for (int i = stage.from(); i < stage.to(); i++) {
                scores[i] = sd > 1e-12 * Math.abs(levels[i]) ? errors[i] / sd : 0;
            }
        }
        double chance = CHANCE / scores.length / 2;
        double far = TDistribution.of(Math.max(4, EFFICIENCY * scores.length)).inverseSurvivalProbability(chance);
        double[] sorted = Ranks.sorted(scores);
        double above = nearNormal
                ? far
                : Math.max(far, reach(Ranks.quantile(sorted, 0.75), Ranks.quantile(sorted, 0.9), chance));
        double below = nearNormal
                ? far
                : Math.max(far, reach(-Ranks.quantile(sorted, 0.25), -Ranks.quantile(sorted, 0.1), chance));
        double apart = gap(scores, far);
        BitSet found = new BitSet();
        for (int i = 0; i < scores.length; i++) {
            found.set(
                    i,
                    (scores[i] > above || scores[i] < -below || Math.abs(scores[i]) >= apart)
                            && Math.abs(points.value(i) - levels[i]) > least.applyAsDouble(i));
        }
        return found.cardinality() > most(scores.length) ? new BitSet() : found;
    }

    /** A few outliers make any noise look heavy-tailed. This returns the least far distance that a gap sets apart, if any. */
    private static double gap(double[] scores, double far) {
        double[] distances = DoubleStream.of(scores)
                .map(Math::abs)
                .filter(distance -> distance > far / GAP)
                .sorted()
                .toArray();
        for (int i = Math.max(0, distances.length - most(scores.length)); i < distances.length; i++) {
            if (distances[i] > far && (i == 0 || distances[i] > GAP * distances[i - 1])) {
                return distances[i];
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private static int most(int length) {
        return (int) Math.max(2, MOST * length);
    }

    /** Extends a tail from the points that a quarter and a tenth of the values pass. */
    private static double reach(double quarter, double tenth, double chance) {
        return tenth + HEAVY * (tenth - quarter) / Math.log(2.5) * Math.log(0.1 / chance);
    }
}
