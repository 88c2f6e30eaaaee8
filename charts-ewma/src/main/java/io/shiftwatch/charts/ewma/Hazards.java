package io.shiftwatch.charts.ewma;

import java.util.Arrays;

/** A run length's distribution, from the probability that each sample signals if none has yet. The last holds for ever. */
final class Hazards {
    /** The logarithm of the probability of no signal in 0, 1, 2 and more samples. */
    private final double[] logSurvival;

    private final double settled;

    Hazards(double[] hazards) {
        this.logSurvival = new double[hazards.length + 1];
        for (int t = 0; t < hazards.length; t++) {
            logSurvival[t + 1] = logSurvival[t] + Math.log1p(-hazards[t]);
        }
        this.settled = Math.max(1e-30, hazards[hazards.length - 1]);
    }

    private int known() {
        return logSurvival.length - 1;
    }

    double mean() {
        return Arrays.stream(logSurvival, 0, known()).map(Math::exp).sum() + Math.exp(logSurvival[known()]) / settled;
    }

    double sd() {
        double mean = mean();
        double squares = 0;
        for (int t = 1; t <= known(); t++) {
            squares += (Math.exp(logSurvival[t - 1]) - Math.exp(logSurvival[t])) * Math.pow(t - mean, 2);
        }
        double tail = Math.pow(known() + 1 / settled - mean, 2) + (1 - settled) / (settled * settled);
        return Math.sqrt(squares + Math.exp(logSurvival[known()]) * tail);
    }

    double probabilityBy(long samples) {
        return -Math.expm1(
                samples <= known()
                        ? logSurvival[(int) samples]
                        : logSurvival[known()] + (double) (samples - known()) * Math.log1p(-settled));
    }

    double quantile(double probability) {
        double target = Math.log1p(-probability);
        for (int t = 1; t <= known(); t++) {
            if (logSurvival[t] <= target) {
                return t;
            }
        }
        return known() + Math.ceil((target - logSurvival[known()]) / Math.log1p(-settled));
    }
}
