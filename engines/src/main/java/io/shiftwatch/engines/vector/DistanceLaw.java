package io.shiftwatch.engines.vector;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.FDistribution;

/**
 * The squared Mahalanobis distance of a normal sample from the estimates of a baseline of m samples of p variables. For a
 * later sample it is {@code p (m + 1)(m - 1) / (m (m - p))} times {@code F(p, m - p)}. For one of the baseline's own it is
 * {@code (m - 1)^2 / m} times {@code Beta(p / 2, (m - p - 1) / 2)}.
 *
 * <p>Tracy, Young and Mason (1992), "Multivariate control charts for individual observations".
 */
public record DistanceLaw(int variables, int samples) {
    private double laterScale() {
        return variables * (samples + 1.0) * (samples - 1) / ((double) samples * (samples - variables));
    }

    private FDistribution later() {
        return FDistribution.of(variables, samples - variables);
    }

    /** Returns the limit that a later sample reaches with this chance. */
    public double laterLimit(double chance) {
        return laterScale() * later().inverseSurvivalProbability(chance);
    }

    /** Returns the chance that a later sample reaches a limit. */
    public double laterChance(double limit) {
        return later().survivalProbability(limit / laterScale());
    }

    /** Returns the limit that one of the baseline's own samples reaches with this chance. */
    public double ownLimit(double chance) {
        return (samples - 1.0)
                * (samples - 1)
                / samples
                * BetaDistribution.of(variables / 2.0, (samples - variables - 1) / 2.0)
                        .inverseSurvivalProbability(chance);
    }
}
