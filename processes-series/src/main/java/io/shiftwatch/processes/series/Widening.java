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

    /** An error with variance v in the log of the sd is made good, on average, by half the usual limit's square times v. */
    private static final double HALF_SQUARE = Double.parseDouble(System.getProperty("hs", "4.5"));

    private static final double MOST_FOR_WEIGHTS = 1.5;
    private static final double SHARE = Double.parseDouble(System.getProperty("share", "0.99"));

    private Widening() {}

    /** Allows for the errors of the autoregression's weights and the seasons' waves, estimated from so many samples. */
    static double forEstimates(Forecasting rule, int samples) {
        Autoregression memory = rule.memory();
        double carried = IntStream.range(0, memory.order())
                .mapToDouble(j -> memory.weight(j) * Math.pow(MEMORY, j + 1))
                .sum();
        double sumVariance = memory.order() * (1 - Math.min(1, Math.pow(Math.max(0, memory.sum()), 2))) / samples;
        double weights = 1 + HALF_SQUARE * sumVariance * Math.pow(MEMORY / (1 - carried), 2);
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

    /** Allows for a level that wanders more than the model says: how far the average of these scores has gone, beyond what chance explains. */
    static double forWander(double[] scores) {
        double[] averages = new double[scores.length];
        double average = 0;
        for (int i = 0; i < scores.length; i++) {
            average += Double.isNaN(scores[i]) ? 0 : (1 - MEMORY) * (scores[i] - average);
            averages[i] = Math.abs(average);
        }
        double ratio = Stats.quantile(averages, SHARE) / Math.sqrt(VARIANCE) / Stats.scoreAbove((1 - SHARE) / 2);
        double chance = Math.sqrt(1 / (4 * VARIANCE * scores.length));
        return Math.max(1, ratio * Math.exp(-Double.parseDouble(System.getProperty("se", "1")) * chance));
    }
}
