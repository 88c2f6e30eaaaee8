package io.shiftwatch.analysis.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.statistics.distribution.TDistribution;

/** Dates the breaks between pieces, each with those beside it held still. */
public final class Breaks {
    /** Two lines are taken to meet unless a jump between them adds this to twice the log-likelihood. */
    private static final double JUMP_PRICE = 8;

    /**
     * A break, as the first point of the later piece.
     *
     * @param first the earliest that it may be
     * @param last the latest
     * @param bends whether the two lines meet there
     */
    public record Dated(int at, int first, int last, boolean bends) {}

    private static final int FEWEST_A_LAG = 15;

    private final int first;

    /** The misfit for each place of the break from the first on, with a jump and without. */
    private final double[] jumping;

    private final double[] meeting;

    private Breaks(Points points, Piece before, Piece after, int shortest) {
        this.first = Math.min(before.to(), before.from() + shortest);
        int last = Math.max(after.from(), after.to() - shortest);
        this.jumping = new double[last - first + 1];
        this.meeting = new double[jumping.length];
        double[] ends = new double[jumping.length];
        LineFit fit = new LineFit();
        for (int i = before.from(); i < last; i++) {
            fit.add(points.places[i], points.values[i], points.weights[i]);
            if (i + 1 >= first) {
                jumping[i + 1 - first] = fit.misfit(before.sloped());
                ends[i + 1 - first] = fit.at(points.places[i] + 0.5, before.sloped());
                meeting[i + 1 - first] = fit.varianceAt(points.places[i] + 0.5, before.sloped());
            }
        }
        fit = new LineFit();
        for (int i = after.to() - 1; i >= first; i--) {
            fit.add(points.places[i], points.values[i], points.weights[i]);
            if (i <= last) {
                double place = points.places[i - 1] + 0.5;
                double jump = fit.at(place, after.sloped()) - ends[i - first];
                jumping[i - first] += fit.misfit(after.sloped());
                meeting[i - first] =
                        jumping[i - first] + jump * jump / (meeting[i - first] + fit.varianceAt(place, after.sloped()));
            }
        }
    }

    /** Moves each break to where it fits best, which may lie between knots. */
    static List<Piece> sharpened(Points points, List<Piece> pieces, int shortest) {
        List<Piece> moved = new ArrayList<>(pieces);
        for (int k = 1; k < moved.size(); k++) {
            Breaks profile = new Breaks(points, moved.get(k - 1), moved.get(k), shortest);
            move(moved, k, profile.first + lowest(profile.jumping));
        }
        return moved;
    }

    /** Drops the breaks that only made up for a knot in the wrong place, and now earn less than half their price. */
    static List<Piece> withoutIdle(Points points, List<Piece> pieces, SearchRules rules) {
        if (pieces.size() < 3) {
            return pieces;
        }
        double least = rules.price() / 2 * StatUtils.sumSq(points.residuals(pieces)) / points.length();
        List<Piece> kept = new ArrayList<>(pieces);
        for (int k = kept.size() - 1; k > 0; k--) {
            Piece before = kept.get(k - 1);
            Piece after = kept.get(k);
            LineFit both = points.fit(before.from(), before.to());
            LineFit later = points.fit(after.from(), after.to());
            double apart = both.misfit(before.sloped()) + later.misfit(after.sloped());
            both.add(later);
            if (both.misfit(before.sloped() || after.sloped()) - apart < least) {
                Piece.join(kept, k);
            }
        }
        return kept;
    }

    /** Makes a piece begin at another point, and the one before it end there. */
    public static void move(List<Piece> pieces, int k, int to) {
        pieces.set(
                k - 1, new Piece(pieces.get(k - 1).from(), to, pieces.get(k - 1).sloped()));
        pieces.set(k, new Piece(to, pieces.get(k).to(), pieces.get(k).sloped()));
    }

    /**
     * Dates the break between two pieces. Its range spans the places whose likelihood is near the best, after Siegmund
     * (1988), "Confidence sets in change-point problems". The date is the median under that likelihood, which is nearer
     * the truth than its peak.
     */
    public static Dated date(Points points, Piece before, Piece after, SearchRules rules, double confidence) {
        Points both = points.part(before.from(), after.to());
        List<Piece> pair = List.of(before.movedBy(-before.from()), after.movedBy(-before.from()));
        ResidualNoise noise = ResidualNoise.of(
                both, pair, Math.min(rules.lags(), both.length() / FEWEST_A_LAG), PieceSearch.cap(both.length()));
        double[] residuals = both.residuals(pair);
        // Where one side is the noisier, a break is that much less sure.
        double noisier = pair.stream()
                .mapToDouble(piece -> StatUtils.sumSq(residuals, piece.from(), piece.length()) / piece.length())
                .max()
                .orElseThrow();
        double doubt = noise.variance() > 0 ? noise.longRunVariance() * Math.max(1, noisier / noise.variance()) : 0;
        Breaks profile = new Breaks(points, before, after, rules.shortest());
        boolean bends = (before.sloped() || after.sloped())
                && StatUtils.min(profile.meeting) - StatUtils.min(profile.jumping)
                        <= JUMP_PRICE * noise.longRunVariance();
        double[] misfits = bends ? profile.meeting : profile.jumping;
        double freedom = freedom(both, noise);
        // The variance is an estimate, so the margin is widened as Student's is.
        double margin = freedom * Math.expm1(-2 * Math.log1p(-Math.sqrt(confidence)) / freedom);
        double bound = StatUtils.min(misfits) + Math.min(margin, 100) * doubt;
        IntSummaryStatistics near = IntStream.range(0, misfits.length)
                .filter(i -> misfits[i] <= bound)
                .summaryStatistics();
        int at = Math.max(near.getMin(), Math.min(near.getMax(), median(misfits, noise.variance())));
        return new Dated(profile.first + at, profile.first + near.getMin(), profile.first + near.getMax(), bends);
    }

    /** Tells whether two levels on the sides of a break that was not searched for differ, at this chance of a false yes. */
    public static boolean differ(Points points, Piece before, Piece after, SearchRules rules, double chance) {
        Points both = points.part(before.from(), after.to());
        Points tested = rules.ranked() ? both.withValues(Ranks.normalScores(both.values)) : both;
        List<Piece> pair = List.of(before.movedBy(-before.from()), after.movedBy(-before.from()));
        int lags = Math.min(rules.lags(), both.length() / FEWEST_A_LAG);
        ResidualNoise noise = ResidualNoise.of(tested, pair, lags, PieceSearch.cap(both.length()));
        LineFit left = tested.fit(0, before.length());
        LineFit right = tested.fit(before.length(), both.length());
        double error = Math.sqrt(noise.longRunVariance() * (1 / left.weight + 1 / right.weight));
        return Math.abs(right.mean() - left.mean())
                > error * TDistribution.of(freedom(both, noise)).inverseSurvivalProbability(chance / 2);
    }

    /** Returns about how many independent points the variance of the noise rests on. */
    private static double freedom(Points points, ResidualNoise noise) {
        return Math.max(1, points.length() * (1 - noise.persistence()) / (1 + noise.persistence()) - 3);
    }

    private static int median(double[] misfits, double variance) {
        int best = lowest(misfits);
        if (!(variance > 0)) {
            return best;
        }
        double[] chances = Arrays.stream(misfits)
                .map(misfit -> Math.exp((misfits[best] - misfit) / variance / 2))
                .toArray();
        double left = StatUtils.sum(chances) / 2;
        int at = 0;
        for (; left > chances[at]; at++) {
            left -= chances[at];
        }
        return at;
    }

    private static int lowest(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = values[i] < values[best] ? i : best;
        }
        return best;
    }
}
