package io.shiftwatch.analysis;

import io.shiftwatch.analysis.search.Piece;
import io.shiftwatch.analysis.search.PieceSearch;
import io.shiftwatch.analysis.search.ResidualNoise;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Spec;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Learns a series' background together with its level's pieces. A change looks like dependence or skew, and hides a
 * season; a season looks like changes. So the background is learnt from the values, then the pieces are found, and then both
 * again, the background from what the first pieces leave.
 */
final class JointSearch {
    /** A season that is seen less often than this may be made of steps, so the search also starts without it. */
    private static final int SURE_CYCLES = 8;

    /** The parameters that a season is charged for. */
    private static final int SEASON_PRICE = 5;

    final LevelSearch level;
    final List<Piece> pieces;
    final boolean proven;

    private final Series series;
    private final int[] kept;
    private final ProcessChoice process;
    private final @Nullable Spec<ProcessModel> learner;
    private Background background;

    /** Takes the user's pieces of the samples that are kept, or none if they are to be found. The background is learnt alike. */
    JointSearch(Series series, int[] kept, ProcessChoice process, List<Piece> given) {
        this.series = series;
        this.kept = kept;
        this.process = process;
        this.learner = process.learner().orElse(null);
        int[] head = Arrays.copyOf(kept, Math.min(kept.length, Background.LEARNT_FROM));
        Background raw = learn(learner, head, 0, i -> 0);
        Attempt best = attempt(head, raw);
        if (learner != null && !process.isPeriodGiven() && !sure(raw, head).equals(raw.periods())) {
            List<Double> sure = sure(raw, head);
            if (sure.isEmpty()) {
                // A true season may lie within the long ones, and show again in what the pieces leave.
                Attempt without = attempt(head, raw.withoutSeasons());
                best = best.orCheaper(without);
                sure = sure(without.background(), head);
            }
            if (!sure.isEmpty()) {
                best = best.orCheaper(attempt(head, learn(ProcessChoice.withPeriods(learner, sure), head, 0, i -> 0)));
            }
        }
        background = best.background().throughout(series);
        background = process.isNormal() ? background.asIndependentNormal() : background;
        boolean done = head.length == kept.length && !process.isNormal();
        this.level = done ? best.level() : new LevelSearch(series, kept, background, !background.isNearNormal());
        PieceSearch.Found found =
                !given.isEmpty() ? new PieceSearch.Found(given, true) : done ? best.found() : level.find();
        this.pieces = found.pieces();
        this.proven = found.proven();
    }

    private static List<Double> sure(Background background, int[] samples) {
        return background.periods().stream()
                .filter(period -> SURE_CYCLES * period <= samples.length)
                .toList();
    }

    private record Attempt(Background background, LevelSearch level, PieceSearch.Found found) {
        Attempt orCheaper(Attempt other) {
            return other.cost() < cost() ? other : this;
        }

        double cost() {
            int n = level.calm.length();
            // Of two exact fits, the one whose rounding is the smaller is no better.
            double exact = (n - 2) * 2 * Math.log(10 * level.rules.grain());
            return Math.max(
                            exact,
                            ResidualNoise.of(level.calm, found.pieces(), 1, PieceSearch.cap(n))
                                    .deviance())
                    + level.rules.priceOf(found.pieces())
                    + SEASON_PRICE * Math.log(n) * background.periods().size();
        }
    }

    private Attempt attempt(int[] samples, Background start) {
        LevelSearch first = new LevelSearch(series, samples, start, false);
        PieceSearch.Found rough = first.find();
        if (learner == null || LevelSearch.isOneLevel(rough.pieces())) {
            return new Attempt(
                    start, start.isNearNormal() ? first : new LevelSearch(series, samples, start, true), rough);
        }
        double[] levels = first.levels(rough.pieces());
        double usual = StatUtils.mean(levels);
        Background second = learn(learner, samples, 0, i -> levels[i] - usual);
        LevelSearch search = new LevelSearch(series, samples, second, !second.isNearNormal());
        return new Attempt(second, search, search.find());
    }

    /** Learns from some samples, each less an offset. The first of them stands at {@code from} in what is learnt. */
    private Background learn(@Nullable Spec<ProcessModel> by, int[] samples, int from, IntToDoubleFunction offset) {
        if (by == null) {
            return Background.PLAIN;
        }
        double[] values = new double[samples[samples.length - 1] + 1 - from];
        Arrays.fill(values, Double.NaN);
        for (int i = 0; i < samples.length; i++) {
            values[samples[i] - from] = series.mean(samples[i]) - offset.applyAsDouble(i);
        }
        return Background.learn(by, series, from, values);
    }

    /** Asks of the longest piece, since counts less their level are no longer whole. If so, that is the background's shape. */
    boolean looksLikeCounts() {
        if (!process.asksTheData()) {
            return false;
        }
        if (!LevelSearch.isOneLevel(pieces)) {
            Piece longest = Collections.max(pieces, Comparator.comparingInt(Piece::length));
            int[] samples = Arrays.copyOfRange(
                    kept, longest.from(), Math.min(longest.to(), longest.from() + Background.LEARNT_FROM));
            Background own =
                    samples.length < Analyzer.FEWEST ? Background.PLAIN : learn(learner, samples, samples[0], i -> 0);
            background = own.isOfCounts() ? background.withShapeOf(own) : background;
        }
        return background.isOfCounts();
    }

    Background background() {
        return background;
    }
}
