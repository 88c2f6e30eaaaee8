package io.shiftwatch.analysis;

import io.shiftwatch.analysis.search.Piece;
import io.shiftwatch.analysis.search.PieceSearch;
import io.shiftwatch.analysis.search.Points;
import io.shiftwatch.analysis.search.ResidualNoise;
import io.shiftwatch.analysis.search.SearchRules;
import io.shiftwatch.api.Numbers;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** What a user should know before trusting an analysis, in whole sentences. */
final class Caveats {
    private static final int FEW = 40;

    /** The fewest equal values in a row that may be called stuck, and the most that chance may give such a run. */
    private static final int STUCK = 8;

    private static final double STUCK_CHANCE = 1e-3;

    private Caveats() {}

    static Stream<String> ofLength(int samples) {
        // Half of the series on each side of the step, and four chances in five of passing the price.
        double step = 2 * (Math.sqrt(SearchRules.priceFor(samples)) + 0.84) / Math.sqrt(samples - 4.0);
        return samples >= FEW
                ? Stream.empty()
                : Stream.of(
                        "With " + samples + " samples, a step of less than about " + Numbers.significant(step, 1)
                                + " sd is easily missed, and so are a change of spread, a season and skew. The limits are rough, and autocorrelation would pass for a change more often than stated.");
    }

    static Stream<String> ofPeriods(List<Double> asked, Background background) {
        return asked.stream()
                .filter(period -> !background.periods().contains(period))
                .map(period ->
                        "The season of " + Numbers.exact(period) + " samples is left out: it must be seen twice.");
    }

    /** The rate of false reports holds for noise that keeps returning to its level. */
    static Stream<String> ofWandering(Segmentation found) {
        Points points = found.level.calm;
        int lags = found.level.rules.lags();
        double cap = PieceSearch.cap(points.length());
        ResidualNoise left = ResidualNoise.of(points, found.pieces, lags, cap);
        if (found.ofLevel.isEmpty()) {
            return left.wanders()
                    ? Stream.of(
                            "The level wanders slowly" + (found.pieces.get(0).sloped() ? " about its trend" : "")
                                    + ", with no clear break. That is not a stable process, and a change would be hard to tell from the wandering.")
                    : Stream.empty();
        }
        return found.proven && !left.wanders()
                ? Stream.empty()
                : Stream.of(
                        "The level wanders, so the process is not stable even within its stages. The changes describe its main turns. Such a level can take turns by chance, and the rate of false reports does not hold for it.");
    }

    /** One stage about a line can fit a weak step nearly as well as two levels do, and the other way round. */
    static Stream<String> ofStepOrTrend(Segmentation found) {
        Points points = found.level.calm;
        if (found.pieces.size() != 2
                || found.ofLevel.isEmpty()
                || found.pieces.stream().anyMatch(Piece::sloped)) {
            return Stream.empty();
        }
        double step = StatUtils.sumSq(points.residuals(found.pieces));
        double line = points.fit(0, points.length()).misfit(true);
        return points.length() * Math.log(line / step) < 6
                ? Stream.of("A steady trend fits nearly as well as this step.")
                : Stream.empty();
    }

    static Stream<String> ofStuckValue(Series series) {
        int n = series.length();
        int longest = 1;
        int end = 0;
        int repeats = 0;
        int run = 1;
        for (int i = 1; i < n; i++) {
            run = series.mean(i) == series.mean(i - 1) ? run + 1 : 1;
            repeats += run > 1 ? 1 : 0;
            end = run > longest ? i : end;
            longest = Math.max(longest, run);
        }
        if (longest == n) {
            return Stream.of("Every sample is the same, so there are no limits.");
        }
        // Rare counts repeat by nature. The chance of a repeat is taken from the other samples, and generously.
        double chance = Math.sqrt((repeats - longest + 2.0) / (n - longest + 2.0));
        if (longest < STUCK || n * Math.pow(chance, longest - 1.0) > STUCK_CHANCE) {
            return Stream.empty();
        }
        String first = series.label(end - longest + 2);
        return Stream.of((end == n - 1
                        ? "The value has not moved since sample " + first
                        : "The value did not move from sample " + first + " to " + series.label(end + 1))
                + ": it is " + Numbers.significant(series.mean(end), 10) + " for " + longest
                + " samples. The sensor or the export may be stuck.");
    }

    static Stream<String> ofCharts(Background background, List<Stage> stages, boolean counts, double unheededFactor) {
        Stream.Builder<String> sentences = Stream.builder();
        if (unheededFactor > 0) {
            sentences.add(
                    "The counts vary up to " + Numbers.significant(unheededFactor, 2)
                            + " times as much as the limits assume. If that is their nature, and no special cause, use --sigma laney.");
        }
        boolean signals = stages.stream()
                .flatMap(stage -> stage.charts().stream())
                .anyMatch(chart -> !chart.signals().isEmpty());
        if (signals
                && !counts
                && (background.shape().equals("skewed") || background.shape().equals("heavy-tailed"))) {
            sentences.add(
                    "The noise is " + background.shape()
                            + ". The search for changes allows for that, but the classic limits do not, so the charts signal more often than on normal data.");
        }
        return sentences.build();
    }

    static Stream<String> ofLastSample(Series series, List<Integer> outliers) {
        return outliers.contains(series.length())
                ? Stream.of(
                        "The last sample is an outlier. It may be the start of a change, which takes 3 samples to show.")
                : Stream.empty();
    }
}
