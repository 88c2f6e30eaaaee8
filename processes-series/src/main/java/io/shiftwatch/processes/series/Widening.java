package io.shiftwatch.processes.series;

import java.util.stream.IntStream;

/**
 * By how much scores are shrunk before they are charted. The monitor allows for the errors of a mean and an sd; this is for
 * the rest. It is worked out for a moving average of the usual memory, and charts with less are the safer for it.
 */
final class Widening {
    private static final double MEMORY = 0.9;

    /** The variance of that average of independent scores. */
    private static final double VARIANCE = (1 - MEMORY) / (1 + MEMORY);

    /**
     * An error of variance v in the log of the average's sd widens it by this times v. Half the square of the usual limit, 4.5,
     * would make the error good alone. The guarantee for the mean and sd has room for the rest.
     */
    private static final double CAUTION = 1.5;

    private static final double MOST_FOR_WEIGHTS = 1.5;

    private Widening() {}

    /** Allows for the errors of the autoregression's weights and the seasons' waves, estimated from so many samples. */
    static double forEstimates(Forecasting rule, int samples) {
        Autoregression memory = rule.memory();
        double carried = IntStream.range(0, memory.order())
                .mapToDouble(j -> memory.weight(j) * Math.pow(MEMORY, j + 1))
                .sum();
        double sumVariance = memory.order() * (1 - Math.min(1, Math.pow(Math.max(0, memory.sum()), 2))) / samples;
        // Their sum comes out low by about (1 + 3 sum) / n: Kendall (1954), "Note on bias in the estimation of
        // autocorrelation".
        double bias = memory.order() == 0 ? 0 : Math.max(0, 1 + 3 * memory.sum()) / samples;
        double gain = MEMORY / (1 - carried);
        double weights = 1 + gain * bias + CAUTION * sumVariance * gain * gain;
        double waves = 0;
        for (Season season : rule.seasons()) {
            for (int harmonic : season.harmonics()) {
                double passed = Math.pow(1 - MEMORY, 2)
                        / (1 + MEMORY * MEMORY - 2 * MEMORY * Math.cos(2 * Math.PI * harmonic / season.period()));
                waves += 2 * passed / samples / VARIANCE;
            }
        }
        return Math.min(MOST_FOR_WEIGHTS, weights) * Math.sqrt(1 + waves);
    }

    /**
     * Allows for a level that wanders more than the model says: how far the average of these scores has gone.
     *
     * @param share the share of the time for which the average is to be within the normal's bounds
     * @param errors the standard errors of its spread that are put down to chance
     */
    static double forWander(double[] scores, double share, double errors) {
        double[] distances = new double[scores.length];
        double average = 0;
        for (int i = 0; i < scores.length; i++) {
            average += Double.isNaN(scores[i]) ? 0 : (1 - MEMORY) * (scores[i] - average);
            distances[i] = Math.abs(average);
        }
        double ratio = Stats.quantile(distances, share) / Math.sqrt(VARIANCE) / Stats.scoreAbove((1 - share) / 2);
        return Math.max(1, ratio * Math.exp(-errors / Math.sqrt(4 * VARIANCE * scores.length)));
    }
}
