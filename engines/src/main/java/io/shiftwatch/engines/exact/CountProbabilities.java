package io.shiftwatch.engines.exact;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.structure.Thresholds;

/** The probabilities of the counts that a guard lets through and that are not vanishingly rare, with their running sums. */
final class CountProbabilities {
    private static final double RARE = 1e-30;

    final long least;
    final long most;

    /** The probability of a count that the guard stops. */
    final double guarded;

    private final double[] probabilities;
    private final double[] sumsBefore;
    private final double[] sumsFrom;

    CountProbabilities(RecursionStep step) {
        Distribution data = step.data();
        Thresholds guard = step.rule().guard();
        double first = CountBounds.leastInside(guard.lower(), guard.signalsOnEdge());
        double last = CountBounds.mostInside(guard.upper(), guard.signalsOnEdge());
        guarded = Math.min(1, data.cdf(first - 1) + data.survival(last));
        double gain = step.rule().gain();
        int up = gain > 0 ? 1 : -1;
        least = (long) Math.max(Math.max(0, first), data.mean() - step.reach(-up, RARE) / Math.abs(gain));
        most = (long) Math.max(least - 1.0, Math.min(last, data.mean() + step.reach(up, RARE) / Math.abs(gain) + 1));
        int size = (int) (most - least + 1);
        probabilities = new double[size];
        sumsBefore = new double[size + 1];
        sumsFrom = new double[size + 1];
        for (int i = 0; i < size; i++) {
            probabilities[i] = data.density((double) (least + i));
            sumsBefore[i + 1] = sumsBefore[i] + probabilities[i];
        }
        for (int i = size - 1; i >= 0; i--) {
            sumsFrom[i] = sumsFrom[i + 1] + probabilities[i];
        }
    }

    double probability(long count) {
        return probabilities[(int) (count - least)];
    }

    /** Returns the probability of a smaller count that the guard lets through. */
    double before(double count) {
        return sumsBefore[index(count)];
    }

    /** Returns the probability of a larger count that the guard lets through. */
    double after(double count) {
        return sumsFrom[index(count + 1)];
    }

    private int index(double count) {
        return (int) Math.max(0, Math.min(probabilities.length, count - (double) least));
    }
}
