package io.shiftwatch.analysis;

import io.shiftwatch.analysis.search.Breaks;
import io.shiftwatch.analysis.search.LineFit;
import io.shiftwatch.analysis.search.Piece;
import io.shiftwatch.analysis.search.PieceSearch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The breaks of a series in its level and in its spread, whether found or given. Positions count the points of its search. */
final class Segmentation {
    /** The chance that a break which the user gave is called a change in vain, for each of level and spread. */
    private static final double CHANCE = Analysis.FALSE_REPORTS / 2;

    final LevelSearch level;
    final List<Piece> pieces;

    /** False if the level wanders, so that its breaks only describe it. */
    final boolean proven;

    final List<Breaks.Dated> ofLevel = new ArrayList<>();
    final List<Breaks.Dated> ofSpread = new ArrayList<>();

    private Segmentation(LevelSearch level, List<Piece> pieces, boolean proven) {
        this.proven = proven;
        this.level = level;
        this.pieces = new ArrayList<>(pieces);
    }

    /** Goes on from the pieces that the level's search found. Where the spread changes, it searches again with that known. */
    static Segmentation found(Series series, JointSearch search, boolean counts, AnalysisSettings settings) {
        LevelSearch first = search.level;
        List<Piece> firstPieces = search.pieces;
        SpreadSearch spread = new SpreadSearch(series, first, firstPieces, counts);
        List<Piece> spreads = spread.find();
        LevelSearch level = spreads.size() == 1 ? first : first.withVariances(spread.variances(spreads));
        PieceSearch.Found levels =
                spreads.size() == 1 ? new PieceSearch.Found(firstPieces, search.proven) : level.find();
        Segmentation found = new Segmentation(level, levels.pieces(), levels.proven());
        found.dropSmall(settings);
        found.dateLevels(settings.confidence);
        if (spreads.size() > 1 && found.pieces.size() != firstPieces.size()) {
            spread = new SpreadSearch(series, first, found.pieces, counts);
            spreads = spread.find();
        }
        found.dateSpreads(spread, new ArrayList<>(spreads), settings);
        return found;
    }

    /** Takes the user's pieces, and keeps as breaks those at which something differs. */
    static Segmentation given(
            Series series, LevelSearch level, List<Piece> pieces, boolean counts, AnalysisSettings settings) {
        Segmentation given = new Segmentation(level, pieces, true);
        SpreadSearch spread = new SpreadSearch(series, level, pieces, counts);
        double chance = CHANCE / Math.max(1, pieces.size() - 1);
        for (int k = 1; k < pieces.size(); k++) {
            int at = pieces.get(k).from();
            if (Breaks.differ(level.calm, pieces.get(k - 1), pieces.get(k), level.rules, chance)
                    && !given.isSmall(k, settings)) {
                given.ofLevel.add(new Breaks.Dated(at, at, at, false));
            }
            if (Breaks.differ(spread.scores, pieces.get(k - 1), pieces.get(k), spread.rules, chance)
                    && !spread.isSmall(pieces, k, given.meanOf(pieces.get(k - 1)), settings)) {
                given.ofSpread.add(new Breaks.Dated(at, at, at, false));
            }
        }
        return given;
    }

    private double meanOf(Piece piece) {
        return level.calm.fit(piece.from(), piece.to()).mean();
    }

    /** Drops the least change first, since that alters the ones beside it. */
    private void dropSmall(AnalysisSettings settings) {
        while (settings.minShift > 0 || settings.minShiftShare > 0) {
            Optional<Integer> least = IntStream.range(1, pieces.size())
                    .filter(k -> isSmall(k, settings))
                    .boxed()
                    .min(Comparator.comparingDouble(this::size));
            if (least.isEmpty()) {
                return;
            }
            Piece.join(pieces, least.get());
        }
    }

    private boolean isSmall(int k, AnalysisSettings settings) {
        return settings.ignores(size(k), meanOf(pieces.get(k - 1)));
    }

    /** Returns the farthest that a piece gets from where the one before it was heading. */
    private double size(int k) {
        Piece earlier = pieces.get(k - 1);
        Piece later = pieces.get(k);
        LineFit before = level.calm.fit(earlier.from(), earlier.to());
        LineFit after = level.calm.fit(later.from(), later.to());
        return DoubleStream.of(level.calm.place(later.from()), level.calm.place(later.to() - 1))
                .map(place -> Math.abs(after.at(place, later.sloped()) - before.at(place, earlier.sloped())))
                .max()
                .orElseThrow();
    }

    private void dateLevels(double confidence) {
        for (int k = 1; k < pieces.size(); k++) {
            Breaks.Dated dated = Breaks.date(level.calm, pieces.get(k - 1), pieces.get(k), level.rules, confidence);
            Breaks.move(pieces, k, dated.at());
            ofLevel.add(dated);
        }
    }

    /** A change of spread that may have come with one of level is dated with it. */
    private void dateSpreads(SpreadSearch spread, List<Piece> spreads, AnalysisSettings settings) {
        for (int k = spreads.size() - 1; k > 0; k--) {
            if (spread.isSmall(spreads, k, meanOf(spreads.get(k - 1)), settings)) {
                Piece.join(spreads, k);
            }
        }
        for (int k = 1; k < spreads.size(); k++) {
            Breaks.Dated own =
                    Breaks.date(spread.scores, spreads.get(k - 1), spreads.get(k), spread.rules, settings.confidence);
            Breaks.move(spreads, k, own.at());
            int at = ofLevel.stream()
                    .filter(other -> (other.first() <= own.last() && own.first() <= other.last())
                            || Math.abs(other.at() - own.at()) < level.rules.shortest())
                    .map(Breaks.Dated::at)
                    .min(Comparator.comparingInt(other -> Math.abs(other - own.at())))
                    .orElse(own.at());
            if (ofSpread.isEmpty() || ofSpread.get(ofSpread.size() - 1).at() < at) {
                ofSpread.add(new Breaks.Dated(at, Math.min(at, own.first()), Math.max(at, own.last()), false));
            }
        }
    }

    /** Returns the level's pieces, cut again where the spread changes. */
    List<Piece> stages() {
        List<Piece> stages = new ArrayList<>();
        for (Piece piece : pieces) {
            int from = piece.from();
            for (Breaks.Dated cut : ofSpread) {
                if (cut.at() > from && cut.at() < piece.to()) {
                    stages.add(new Piece(from, cut.at(), piece.sloped()));
                    from = cut.at();
                }
            }
            stages.add(new Piece(from, piece.to(), piece.sloped()));
        }
        return stages;
    }
}
