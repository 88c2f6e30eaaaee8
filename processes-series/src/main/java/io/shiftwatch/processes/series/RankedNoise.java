package io.shiftwatch.processes.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Errors of any shape, scored by their rank among those seen. Equal errors share the mean of their normal scores. Ranks
 * stop short of a chart's limits, so each tail goes on as a {@link ParetoTail}.
 */
final class RankedNoise implements Noise {
    private static final double KNOT_SPACING = 0.15;
    private static final double LAST_SCORE = 5.5;
    private static final double TAIL_STEP = 1.35;
    private static final int MOST_TAIL_KNOTS = 80;

    private final double[] errors;
    private final double[] scores;

    private record Knot(double error, double score) {}

    private RankedNoise(double[] errors, double[] scores) {
        this.errors = errors;
        this.scores = scores;
    }

    /** Returns noise that is none: an error beyond the tolerance is out of all measure. */
    static RankedNoise none(double tolerance) {
        return new RankedNoise(
                new double[] {-2 * tolerance, -tolerance, tolerance, 2 * tolerance}, new double[] {-8, -1e-9, 1e-9, 8});
    }

    /** Fits errors that are not all equal. They were rounded to {@code step}, or to 0 if that is too fine to matter. */
    static RankedNoise of(double[] seen, double step) {
        double[] sorted = Stats.present(seen);
        Arrays.sort(sorted);
        int n = sorted.length;
        int inTail = (int) Math.min(n / 4.0, 1.6 * Math.sqrt(n));
        List<Knot> knots = new ArrayList<>();
        double[] mirrored =
                IntStream.range(0, n).mapToDouble(i -> -sorted[n - 1 - i]).toArray();
        tail(mirrored, inTail, step).forEach(knot -> knots.add(0, new Knot(-knot.error(), -knot.score())));
        for (int first = 0, end = 1; first < n; first = end++) {
            while (end < n && sorted[end] == sorted[first]) {
                end++;
            }
            if (end > inTail && first < n - inTail) {
                knots.add(new Knot(sorted[first], -Stats.meanScore((first + 0.5) / (n + 1), (end + 0.5) / (n + 1))));
            }
        }
        knots.addAll(tail(sorted, inTail, step));
        return thinned(knots);
    }

    private static List<Knot> tail(double[] sorted, int inTail, double step) {
        int n = sorted.length;
        double threshold = sorted[n - 1 - inTail];
        double[] excesses = Arrays.stream(sorted, n - inTail, n)
                .filter(error -> error > threshold)
                .map(error -> error - threshold - step / 2)
                .toArray();
        double beyond = (excesses.length + 0.5) / (n + 1);
        double unit = excesses.length > 0
                ? Stats.median(excesses)
                : Math.max(step, Moments.of(sorted).sd());
        ParetoTail tail = new ParetoTail(excesses.length > 0 ? excesses : new double[] {unit});
        List<Knot> knots = new ArrayList<>();
        double excess = Math.max(step / 2, unit / 8);
        for (double score = 0; score < LAST_SCORE && knots.size() < MOST_TAIL_KNOTS; excess *= TAIL_STEP) {
            double distance = threshold + step / 2 + excess - sorted[n / 2];
            double farthest = sorted[n - 1] - sorted[n / 2];
            double bound = farthest > 0 && distance > farthest + step
                    ? Math.pow((farthest + step) / distance, Extremes.TAIL_POWER) / (n + 1)
                    : 1;
            score = Stats.scoreAbove(Math.max(1e-12, Math.min(bound, beyond * tail.chance(excess))));
            knots.add(new Knot(threshold + step / 2 + excess, score));
        }
        return knots;
    }

    /** Keeps a knot where the next would be too far from the last one kept. */
    private static RankedNoise thinned(List<Knot> knots) {
        List<Knot> kept = new ArrayList<>(knots.subList(0, 1));
        for (int i = 1; i < knots.size(); i++) {
            Knot last = kept.get(kept.size() - 1);
            boolean needed = i == knots.size() - 1 || knots.get(i + 1).score() - last.score() > KNOT_SPACING;
            if (needed && knots.get(i).score() > last.score() && knots.get(i).error() > last.error()) {
                kept.add(knots.get(i));
            }
        }
        return new RankedNoise(
                kept.stream().mapToDouble(Knot::error).toArray(),
                kept.stream().mapToDouble(Knot::score).toArray());
    }

    /** Goes straight from knot to knot, and on beyond the ends. */
    private static double between(double at, double[] from, double[] to) {
        int found = Arrays.binarySearch(from, at);
        int next = Math.max(1, Math.min(from.length - 1, found < 0 ? -found - 1 : found));
        return to[next - 1] + (at - from[next - 1]) / (from[next] - from[next - 1]) * (to[next] - to[next - 1]);
    }

    @Override
    public double score(double value, double centre, Forecaster sample) {
        return between((value - centre) / sample.spread, errors, scores);
    }

    @Override
    public double value(double score, double centre, Forecaster sample) {
        return centre + sample.spread * between(score, scores, errors);
    }

    @Override
    public double rareScore(double chance) {
        return Stats.scoreAbove(chance);
    }

    @Override
    public void save(DoubleStream.Builder out) {
        NumberTape.put(out.add(1), errors);
        NumberTape.put(out, scores);
    }

    static RankedNoise restore(NumberTape in) {
        double[] errors = in.array();
        double[] scores = in.array();
        in.require(errors.length >= 2
                && scores.length == errors.length
                && IntStream.range(1, errors.length)
                        .allMatch(i -> errors[i] > errors[i - 1] && scores[i] > scores[i - 1]));
        return new RankedNoise(errors, scores);
    }
}
