package io.shiftwatch.engines.changepoint;

import io.shiftwatch.api.InControl;
import java.util.function.DoubleUnaryOperator;

/** Ranks stretches of samples as their likelihood ratio does, of a rise to their own mean against no step. */
public interface Likelihood {
    /** For normal data. The score is the square root of twice the log-likelihood ratio, which is quicker to find. */
    Likelihood NORMAL = new Likelihood() {
        @Override
        public double score(double sum, double weight) {
            return sum / Math.sqrt(weight);
        }

        @Override
        public double lowered(double score, double drop) {
            return Math.sqrt(Math.max(0, score * score - 2 * drop));
        }

        @Override
        public Likelihood mirrored() {
            return this;
        }
    };

    /**
     * For the variance of normal data, over the in-control one: a deviation is that ratio less 1, and a size is its degrees
     * of freedom. Rounded data can have a variance of 0, which must not be infinitely telling.
     */
    Likelihood VARIANCE = new CountLikelihood(
            1, 1, ratio -> (ratio - 1 - Math.log(Math.max(1e-12, ratio))) / 2, Double.POSITIVE_INFINITY);

    /** Scores a stretch from the positive sum of its {@code size * deviation}, and the sum of its sizes. */
    double score(double sum, double weight);

    /** Returns the score whose log-likelihood ratio is less by {@code drop}. */
    double lowered(double score, double drop);

    /** Returns the likelihood of a fall, whose deviations are negated. */
    Likelihood mirrored();

    /** For counts with rates from 0 to {@code largest}, and {@code evidence} as {@code CountRules} describes it. */
    static Likelihood ofCounts(InControl state, DoubleUnaryOperator evidence, double largest) {
        return new CountLikelihood(state.mean(), state.sd(), evidence, largest);
    }
}
