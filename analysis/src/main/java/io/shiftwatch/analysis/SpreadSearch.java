package io.shiftwatch.analysis;

import io.shiftwatch.analysis.search.Piece;
import io.shiftwatch.analysis.search.PieceSearch;
import io.shiftwatch.analysis.search.Points;
import io.shiftwatch.analysis.search.Ranks;
import io.shiftwatch.analysis.search.ResidualNoise;
import io.shiftwatch.analysis.search.SearchRules;
import io.shiftwatch.analysis.search.Spikes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Finds where the spread changes. That is a step in the level of a score: for a subgroup, of its standard deviation, and
 * for a single value, of the size of its one-step error. Scores come from ranks, so the noise may have any shape.
 */
final class SpreadSearch {
    /** A change of spread is dearer than one of level, so that it takes the lesser part of the false reports. */
    private static final double SURCHARGE = 3;

    private static final int SHORTEST = 8;
    private static final int SHORTEST_OF_SUBGROUPS = 4;

    /** Beyond this persistence, a spread must change by enough to show beside the level's own wandering. */
    private static final double SMOOTH = 0.5;

    private static final double SHOWS = 0.03;

    /** Ranks can tell ties apart that differ by rounding alone, so the variances must differ too. */
    private static final double LEAST_RATIO = 1.2;

    final Points scores;
    final SearchRules rules;

    /** The square of each point's error, or its subgroup's variance. */
    private final Points squares;

    private final double leastDifference;

    SpreadSearch(Series series, LevelSearch level, List<Piece> pieces, boolean counts) {
        Points points = level.points;
        int n = points.length();
        ResidualNoise noise = ResidualNoise.of(level.calm, pieces, Math.min(1, level.rules.lags()), 1 - 1.0 / n);
        boolean within = IntStream.of(level.samples).allMatch(i -> series.count(i) > 1);
        if (within) {
            this.squares = new Points(
                    points.each(points::place),
                    points.each(i -> StatUtils.variance(series.values(level.samples[i] + 1))),
                    points.each(i -> series.count(level.samples[i]) - 1.0));
            // The cube root is near normal, with the mean 1 - 2 / 9v. Wilson and Hilferty (1931), "The distribution of
            // chi-square".
            this.scores = Spikes.removed(squares.withValues(
                    squares.each(i -> Math.cbrt(squares.value(i)) / (1 - 2 / (9 * squares.weight(i))))));
        } else {
            this.squares = new Points(
                    points.each(points::place),
                    squaredErrors(level, pieces, noise.persistence(), counts),
                    points.each(i -> 1));
            this.scores = squares.withValues(Ranks.halfNormalScores(squares.each(squares::value)));
        }
        this.rules = new SearchRules(
                level.rules.price() + SURCHARGE,
                within ? SHORTEST_OF_SUBGROUPS : SHORTEST,
                false,
                within && noise.persistence() < SMOOTH ? 0 : level.rules.lags(),
                within && level.rules.ranked(),
                0);
        this.leastDifference = within || noise.persistence() < SMOOTH
                ? 0
                : SHOWS * level.calm.fit(0, n).misfit(false) / n;
    }

    /** A count's variance follows its level, which is no change of its own. */
    private static double[] squaredErrors(LevelSearch level, List<Piece> pieces, double persistence, boolean counts) {
        Points points = level.points;
        double[] levels = level.levels(pieces);
        double[] calm = level.calm.residuals(pieces);
        double usual = StatUtils.mean(levels);
        double[] errors = points.each(i -> ((points.value(i) - levels[i]) * Math.sqrt(points.weight(i))
                        - (i == 0 ? calm[0] : calm[i - 1]) * persistence)
                / (counts && usual > 0 ? Math.sqrt(Math.max(0.05, levels[i] / usual)) : 1));
        for (Piece piece : pieces) {
            double middle = Ranks.quantile(Ranks.sorted(Arrays.copyOfRange(errors, piece.from(), piece.to())), 0.5);
            for (int i = piece.from(); i < piece.to(); i++) {
                errors[i] = Math.abs(errors[i] - middle) > level.rules.grain() * 10
                        ? (errors[i] - middle) * (errors[i] - middle)
                        : 0;
            }
        }
        return errors;
    }

    List<Piece> find() {
        List<Piece> whole = List.of(new Piece(0, scores.length(), false));
        if (scores.length() < 2 * rules.shortest()) {
            return whole;
        }
        List<Piece> pieces =
                new ArrayList<>(new PieceSearch(rules.withShortest(Ranks.fewestToAverage(scores, rules.shortest())))
                        .find(scores)
                        .pieces());
        for (int k = pieces.size() - 1; k > 0; k--) {
            double before = variance(pieces.get(k - 1));
            double after = variance(pieces.get(k));
            if (Math.abs(after - before) <= leastDifference
                    || Math.max(before, after) < LEAST_RATIO * Math.min(before, after)) {
                Piece.join(pieces, k);
            }
        }
        return pieces;
    }

    private double variance(Piece piece) {
        return squares.fit(piece.from(), piece.to()).mean();
    }

    /** Tells whether the standard deviation changes at a piece's start by less than the user cares for. */
    boolean isSmall(List<Piece> pieces, int k, double level, AnalysisSettings settings) {
        return settings.ignores(Math.sqrt(variance(pieces.get(k))) - Math.sqrt(variance(pieces.get(k - 1))), level);
    }

    /** Returns each point's variance beside the largest. A piece that does not vary must not outweigh all others. */
    double[] variances(List<Piece> pieces) {
        double largest = pieces.stream().mapToDouble(this::variance).max().orElseThrow();
        double[] variances = new double[scores.length()];
        pieces.forEach(
                piece -> Arrays.fill(variances, piece.from(), piece.to(), Math.max(0.01, variance(piece) / largest)));
        return variances;
    }
}
