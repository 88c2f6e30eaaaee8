package io.shiftwatch.analysis;

import io.shiftwatch.analysis.search.Piece;
import io.shiftwatch.analysis.search.PieceSearch;
import io.shiftwatch.analysis.search.Points;
import io.shiftwatch.analysis.search.Ranks;
import io.shiftwatch.analysis.search.SearchRules;
import io.shiftwatch.analysis.search.Spikes;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Finds where the level of some samples steps or bends, once their seasons are taken out. */
final class LevelSearch {
    private static final int SHORTEST = 3;

    /** The samples, counted from 0, that are its points. */
    final int[] samples;

    /** Their values less the seasons. */
    final Points points;

    /** The same without spikes. */
    final Points calm;

    final SearchRules rules;

    /** Takes the samples' values for no more than their ranks, if {@code ranked}. */
    LevelSearch(Series series, int[] samples, Background background, boolean ranked) {
        this.samples = samples;
        double[] values = IntStream.of(samples)
                .mapToDouble(i -> series.mean(i) - background.season(i))
                .toArray();
        this.points = new Points(
                IntStream.of(samples).mapToDouble(series::place).toArray(),
                values,
                weights(values, IntStream.of(samples).mapToDouble(series::size).toArray()));
        this.calm = Spikes.removed(points);
        this.rules = new SearchRules(SearchRules.priceFor(samples.length), SHORTEST, true, background.lags(), ranked);
    }

    private LevelSearch(LevelSearch other, double[] weights) {
        this.samples = other.samples;
        this.points = other.points.withWeights(weights);
        this.calm = Spikes.removed(points);
        this.rules = other.rules;
    }

    /** Returns the search in which each point counts for less by a factor of its variance. */
    LevelSearch withVariances(double[] factors) {
        return new LevelSearch(this, points.each(i -> points.weight(i) / factors[i]));
    }

    /** A larger sample counts for more, unless the steps from one sample to the next show that it varies no less. */
    private static double[] weights(double[] values, double[] sizes) {
        double alike = 0;
        double scaled = 0;
        double logSpreads = 0;
        boolean equal = DoubleStream.of(sizes).allMatch(size -> size == sizes[0]);
        for (int i = 1; i < values.length && !equal; i++) {
            double spread = Math.sqrt(1 / sizes[i] + 1 / sizes[i - 1]);
            alike += Math.abs(values[i] - values[i - 1]);
            scaled += Math.abs(values[i] - values[i - 1]) / spread;
            logSpreads += Math.log(spread);
        }
        double usual = StatUtils.mean(sizes);
        boolean bySize = !equal && !((values.length - 1) * Math.log(scaled / alike) + logSpreads > 2);
        return DoubleStream.of(sizes).map(size -> bySize ? size / usual : 1).toArray();
    }

    PieceSearch.Found find() {
        return new PieceSearch(rules.ranked() ? rules.withShortest(Ranks.fewestToAverage(calm, SHORTEST)) : rules)
                .find(calm);
    }

    /** Returns the level that some pieces give each point. */
    double[] levels(List<Piece> pieces) {
        double[] residuals = calm.residuals(pieces);
        return calm.each(i -> calm.value(i) - residuals[i] / Math.sqrt(calm.weight(i)));
    }

    static boolean isOneLevel(List<Piece> pieces) {
        return pieces.size() == 1 && !pieces.get(0).sloped();
    }
}
