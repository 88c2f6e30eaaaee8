package io.shiftwatch.engines.changepoint;

/** Ranks stretches of samples as their likelihood ratio does, of a step to their own mean against no step. */
interface Likelihood {
    /** For normal data: the square root of twice the log-likelihood ratio. */
    Likelihood NORMAL = (sum, weight) -> sum / Math.sqrt(weight);

    /** Scores a stretch from the positive sum of its {@code size * deviation}, and the sum of its sizes. */
    double score(double sum, double weight);

    /**
     * For Poisson counts: {@code weight * (r log r - r + 1)}, where {@code r} is the stretch's mean over the in-control
     * one. That is the log-likelihood ratio divided by the in-control mean.
     *
     * @param unit what a deviation of 1 adds to {@code r}; negative if the deviations are negated
     */
    static Likelihood poisson(double unit) {
        return (sum, weight) -> {
            double excess = unit * sum / weight;
            // No counts lie below -1. Going on with the value at -1 keeps the score a bound for too low a weight.
            return excess <= -1 ? -unit * sum : weight * ((1 + excess) * Math.log1p(excess) - excess);
        };
    }
}
