package io.shiftwatch.analysis;

import io.shiftwatch.analysis.search.Piece;
import io.shiftwatch.analysis.search.PieceSearch;
import io.shiftwatch.analysis.search.Points;
import io.shiftwatch.analysis.search.Ranks;
import io.shiftwatch.analysis.search.SearchRules;
import io.shiftwatch.analysis.search.Spikes;
import java.util.List;
import java.util.stream.IntStream;

/** Finds where the level of some samples steps or bends, once their seasons are taken out. */
final class LevelSearch {
    private static final int SHORTEST = 3;

    /** What taking out a season may leave, as a share of the values' size. */
    private static final double ROUNDING = 1e-13;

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
        double[] weights = Weights.bySize(
                values, IntStream.of(samples).mapToDouble(series::size).toArray());
        if (!background.periods().isEmpty()) {
            weights = Weights.bySeason(
                    values,
                    weights,
                    IntStream.of(samples).mapToDouble(background::season).toArray());
        }
        this.points =
                new Points(IntStream.of(samples).mapToDouble(series::place).toArray(), values, weights);
        this.calm = Spikes.removed(points);
        this.rules = new SearchRules(
                SearchRules.priceFor(samples.length),
                SHORTEST,
                true,
                background.lags(samples.length),
                ranked,
                ROUNDING
                        * IntStream.of(samples)
                                .mapToDouble(i -> Math.abs(series.mean(i)))
                                .average()
                                .orElse(0));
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
