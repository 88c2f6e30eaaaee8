package io.shiftwatch.engines.baseline;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Some of a baseline's samples, in order, in standard deviations from their own mean. Each counts by its size. */
final class Scores {
    private final int[] samples;
    private final double[] deviations;
    private final double[] sizes;
    private final double weight;

    /** Takes the samples' places in the baseline, their levels in standard deviations, and their sizes. */
    Scores(int[] samples, double[] levels, double[] sizes) {
        this.samples = samples;
        this.sizes = sizes;
        this.weight = Arrays.stream(sizes).sum();
        double mean = sum(0, levels.length, i -> levels[i] * sizes[i]) / weight;
        this.deviations = Arrays.stream(levels).map(level -> level - mean).toArray();
    }

    private static double sum(int from, int to, IntToDoubleFunction term) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += term.applyAsDouble(i);
        }
        return sum;
    }

    private double score(int i) {
        return deviations[i] * Math.sqrt(sizes[i]);
    }

    private double squares() {
        return sum(0, length(), i -> score(i) * score(i));
    }

    int length() {
        return samples.length;
    }

    /** Returns a score's place in the baseline. */
    int sample(int i) {
        return samples[i];
    }

    /** Returns the variance, which is about 1 if the baseline's sd explains the samples. */
    double variance() {
        return squares() / (length() - 1);
    }

    /** Returns the median distance from the mean, scaled to the sd of normal scores. Outliers hardly move it. */
    double robustSd() {
        double[] distances = IntStream.range(0, length())
                .mapToDouble(i -> Math.abs(score(i)))
                .sorted()
                .toArray();
        return distances[length() / 2] / 0.6745;
    }

    /** Returns the autocorrelation at lag 1, or 0 if nothing varies. */
    double autocorrelation() {
        double squares = squares();
        return squares < 1e-20 ? 0 : sum(1, length(), i -> score(i) * score(i - 1)) / squares;
    }

    /** Returns the third moment over the second to the power 1.5, or 0 if nothing varies. */
    double skewness() {
        double second = squares() / length();
        return second < 1e-20 ? 0 : sum(0, length(), i -> Math.pow(score(i), 3)) / length() / Math.pow(second, 1.5);
    }

    /** Returns the first score of the new level, for the step that explains most. Each level has at least 3. */
    int likeliestSplit() {
        int best = 3;
        double most = 0;
        double sum = 0;
        double before = 0;
        for (int split = 1; split <= length() - 3; split++) {
            sum += deviations[split - 1] * sizes[split - 1];
            before += sizes[split - 1];
            double explained = sum * sum / (before * (weight - before));
            if (split >= 3 && explained > most) {
                most = explained;
                best = split;
            }
        }
        return best;
    }

    /** Returns the mean from a split on, less the mean before it. */
    double stepAt(int split) {
        double before = sum(0, split, i -> sizes[i]);
        return -sum(0, split, i -> deviations[i] * sizes[i]) * weight / (before * (weight - before));
    }

    /** Returns the sum of squares that a step at a split accounts for. */
    double explainedAt(int split) {
        return -stepAt(split) * sum(0, split, i -> deviations[i] * sizes[i]);
    }

    Scores withoutStepAt(int split) {
        double step = stepAt(split);
        double[] levels = deviations.clone();
        for (int i = split; i < levels.length; i++) {
            levels[i] -= step;
        }
        return new Scores(samples, levels, sizes);
    }
}
