package io.shiftwatch.engines.changepoint;

import java.util.function.DoubleUnaryOperator;

/**
 * Scores a stretch of counts by its log-likelihood ratio.
 *
 * @param unit what a deviation of 1 adds to the rate; negative if the deviations are negated
 */
record CountLikelihood(double mean, double unit, DoubleUnaryOperator evidence, double largest) implements Likelihood {
    @Override
    public double score(double sum, double weight) {
        double rate = mean + unit * sum / weight;
        double possible = Math.max(0, Math.min(largest, rate));
        // No counts lie beyond the ends. The weight that reaches an end keeps the score a bound for too low a weight.
        return (possible == rate ? weight : unit * sum / (possible - mean)) * evidence.applyAsDouble(possible);
    }

    @Override
    public double lowered(double score, double drop) {
        return score - drop;
    }

    @Override
    public Likelihood mirrored() {
        return new CountLikelihood(mean, -unit, evidence, largest);
    }
}
