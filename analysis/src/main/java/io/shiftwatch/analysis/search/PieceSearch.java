package io.shiftwatch.analysis.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Chooses among the {@link Partitions} of a series. The one chosen must pass two tests.
 *
 * <ol>
 *   <li>It must show in a plot: it has the least {@code n log(misfit / n + FLOOR variance)}, with the price of its breaks and
 *       slopes. Without the floor, a smooth curve would be cut into ever more pieces.
 *   <li>It must be no accident of the noise: of that partition and the simpler ones, it has the least deviance and price,
 *       each with an autoregression of its own.
 * </ol>
 *
 * <p>The second test needs noise that returns to its level. Where the level still wanders after it, the process is not
 * stable on any reading, and the partition that shows is taken, as a description of its main turns.
 *
 * <p>Each piece is then searched again for steps, so that a large change hides no small one.
 */
public final class PieceSearch {
    /** The share of the variance within which a fit is as good as the eye can tell. */
    private static final double FLOOR = 0.03;

    /** A level that returns more slowly than this, in a short series, cannot be told from one that has moved. */
    private static final double MOST_PERSISTENCE = 0.9;

    /** A longer series may return more slowly, if it has the time to do so this often. */
    private static final double RETURNS = 20;

    /** Beyond this persistence, a step that is too small to show is one of many wiggles. */
    private static final double PLAIN = 0.5;

    /** A slope that the search chose stays if it adds this to twice the log-likelihood of its own piece. */
    private static final double KEEPS_SLOPE = 4;

    /** What a line leaves of the variance is rounding, below this share. */
    private static final double ROUNDING = 1e-12;

    /** A piece with fewer points may well be a cluster from a long tail. */
    private static final int BRIEF = 10;

    /** About as many points as a plot tells apart. */
    private static final double PLOTTED = 300;

    /**
     * A short series cannot show slow noise, and allowing for it would hide every change. Its cap starts from this, and
     * gains 1 in so many points.
     */
    private static final double SHORT_CAP = 0.2;

    private static final double SHORT_RETURNS = 55;

    /** To show, a break among dependent residuals pays up to this many times its price. */
    private static final double BLUR = 2.5;

    /** The weights are estimates, so a break costs this much more for each unit of their sum. */
    private static final double DOUBT = 0.4;

    /** Residuals this persistent about one sloping line are taken to wander. */
    private static final double WANDERS_ABOUT_A_LINE = 0.8;

    private record Trial(List<Piece> pieces, ResidualNoise noise, double price, double look, boolean proven) {
        Trial unproven() {
            return new Trial(pieces, noise, price, look, false);
        }
    }

    /**
     * What a search found.
     *
     * @param pieces they cover the points in order
     * @param proven whether they passed the second test
     */
    public record Found(List<Piece> pieces, boolean proven) {}

    private final SearchRules rules;

    public PieceSearch(SearchRules rules) {
        this.rules = rules;
    }

    /** Returns the most that the weights of the noise may add up to. */
    public static double cap(int length) {
        return Math.max(Math.min(MOST_PERSISTENCE, SHORT_CAP + length / SHORT_RETURNS), 1 - RETURNS / length);
    }

    public Found find(Points points) {
        Trial trial = choose(points, false, cap(points.length()));
        List<Piece> pieces = Breaks.withoutIdle(points, searchWithin(points, trial.pieces()), rules);
        return new Found(
                pieces.size() == 1 || !rules.slopes()
                        ? pieces
                        : pieces.stream()
                                .map(piece -> new Piece(piece.from(), piece.to(), slopes(points, piece)))
                                .toList(),
                trial.proven());
    }

    /** Once the breaks are settled, each piece slopes on its own evidence. The search prices a slope too coarsely for a short one. */
    private boolean slopes(Points points, Piece piece) {
        int n = piece.length();
        if (n < Partitions.FEWEST_FOR_A_SLOPE) {
            return false;
        }
        Points part = points.part(piece.from(), piece.to());
        LineFit fit = part.fit(0, n);
        double gain = fit.misfit(false) - fit.misfit(true);
        double noise = ResidualNoise.of(part, List.of(new Piece(0, n, true)), Math.min(1, rules.lags()), cap(n))
                .longRunVariance();
        boolean plain =
                n * Math.log(fit.misfit(false) / fit.misfit(true)) > 2 * rules.price() && gain > fit.misfit(true);
        return plain || (piece.sloped() && gain > KEEPS_SLOPE * noise);
    }

    private List<Piece> searchWithin(Points points, List<Piece> pieces) {
        if (pieces.size() == 1 && !pieces.get(0).sloped()) {
            return pieces;
        }
        List<Piece> finer = new ArrayList<>();
        for (Piece piece : Breaks.sharpened(points, pieces, rules.shortest())) {
            Points part = points.part(piece.from(), piece.to());
            List<Piece> within = piece.length() < 4 * rules.shortest() ? List.of() : steps(part, piece.sloped());
            if (within.size() < 2) {
                finer.add(piece);
            } else {
                within.forEach(each -> finer.add(each.movedBy(piece.from())));
            }
        }
        return finer;
    }

    /** A steep line would hide a step as a large change does, so the floor is set by what the line leaves. */
    private List<Piece> steps(Points part, boolean sloped) {
        Trial trial = choose(part, sloped, 1 - 1.0 / part.length());
        boolean none =
                trial.pieces().size() == 1 || !trial.proven() || trial.noise().persistence() > PLAIN;
        return none ? List.of() : searchWithin(part, trial.pieces());
    }

    private Trial choose(Points points, boolean aboutLine, double cap) {
        int n = points.length();
        LineFit whole = points.fit(0, n);
        double squares =
                Math.max(whole.misfit(aboutLine), n * rules.grain() * rules.grain() + ROUNDING * whole.misfit(false));
        double floor = FLOOR * squares / n;
        List<List<Piece>> partitions = whole.misfit(false) > n * rules.grain() * rules.grain()
                ? Partitions.of(points, rules, rules.price() * Math.max(floor, roughness(points)), squares)
                : List.of(List.of(new Piece(0, n, false)));
        List<Trial> trials = partitions.stream()
                .map(pieces -> {
                    ResidualNoise noise = ResidualNoise.of(points, pieces, rules.lags(), cap);
                    double price = rules.priceOf(pieces);
                    double blur = Math.min(
                            (1 + noise.persistence()) / (1 - noise.persistence()), Math.max(BLUR, n / PLOTTED));
                    return new Trial(
                            pieces, noise, price, (n - 2) * Math.log(noise.variance() + floor) + blur * price, true);
                })
                .toList();
        Trial shown = Collections.min(trials, Comparator.comparingDouble(Trial::look));
        List<Trial> simpler =
                trials.stream().filter(trial -> trial.price() <= shown.price()).toList();
        Trial proven = likeliest(points, simpler, cap);
        boolean aboutALine =
                proven.pieces().size() == 1 && proven.pieces().get(0).sloped();
        boolean wanders =
                proven.noise().wanders() || (aboutALine && proven.noise().persistence() > WANDERS_ABOUT_A_LINE);
        return wanders && !shown.equals(proven) ? shown.unproven() : proven;
    }

    /**
     * The first trial is the one level. In noise that is not normal, a cluster from its tail can pass for a stage, so ranks are
     * tested. But ranks make little of a large step, so the values may speak too, at twice the price and more for a short piece.
     */
    private Trial likeliest(Points points, List<Trial> trials, double cap) {
        Points ranks =
                rules.ranked() && trials.size() > 1 ? points.withValues(Ranks.normalScores(points.values)) : null;
        double levelOfRanks = ranks == null
                ? 0
                : ResidualNoise.of(ranks, trials.get(0).pieces(), rules.lags(), cap)
                        .deviance();
        Trial best = trials.get(0);
        double least = 0;
        for (Trial trial : trials.subList(1, trials.size())) {
            double gain = trials.get(0).noise().deviance() - trial.noise().deviance();
            double cost = trial.price() * (1 + DOUBT * trial.noise().persistence()) - gain;
            if (ranks != null) {
                ResidualNoise noise = ResidualNoise.of(ranks, trial.pieces(), rules.lags(), cap);
                long brief = trial.pieces().stream()
                        .filter(piece -> piece.length() < BRIEF)
                        .count();
                cost = Math.min(
                        noise.deviance() - levelOfRanks + trial.price() * (1 + DOUBT * noise.persistence()),
                        2 * trial.price() + rules.price() * (1 + 2 * brief) - gain);
            }
            if (cost < least) {
                best = trial;
                least = cost;
            }
        }
        return best;
    }

    /** Returns half of the variance that neighbours show. No partition worth having leaves less. */
    private static double roughness(Points points) {
        double sum = 0;
        for (int i = 1; i < points.length(); i++) {
            sum += Math.pow(points.value(i) - points.value(i - 1), 2)
                    / (1 / points.weight(i) + 1 / points.weight(i - 1));
        }
        return sum / points.length() / 2;
    }
}
