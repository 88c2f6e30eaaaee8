package io.shiftwatch.engines.process;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/**
 * The negative binomial distribution: Poisson counts whose mean is itself drawn from a gamma distribution. Its size
 * {@code mean / excess} need not be whole, as that of Commons Statistics must.
 *
 * @param excess the variance over the mean, less 1
 */
record NegativeBinomial(double mean, double excess) implements CountLaw {
    private static final double WIDEST_TABLE = 20_000;

    private double size() {
        return mean / excess;
    }

    /** The complement of the success probability, which keeps its digits for counts that are nearly Poisson. */
    private double failure() {
        return excess / (1 + excess);
    }

    @Override
    public double sd() {
        return Math.sqrt(mean * (1 + excess));
    }

    @Override
    public double cdf(double x) {
        return x < 0 ? 0 : x > 1e18 ? 1 : RegularizedBeta.complement(failure(), Math.floor(x) + 1, size());
    }

    @Override
    public double survival(double x) {
        return x < 0 ? 1 : x > 1e18 ? 0 : RegularizedBeta.value(failure(), Math.floor(x) + 1, size());
    }

    @Override
    public double density(double x) {
        return x < 0 || x > 1e18 || x != Math.rint(x)
                ? 0
                : RegularizedBeta.derivative(failure(), x + 1, size()) / ((1 + excess) * (size() + x));
    }

    @Override
    public DiscreteSampler draws(UniformRandomProvider bits) {
        if (20 * sd() + 40 * excess <= WIDEST_TABLE) {
            return CountTable.around(bits, (int) Math.max(0, mean - excess), k -> (size() + k) / (k + 1.0) * failure());
        }
        ContinuousSampler means = AhrensDieterMarsagliaTsangGammaSampler.of(bits, size(), excess);
        return () -> {
            // The sampler takes means up to 2^30, and a sum of Poisson counts is one.
            double half = means.sample() / 2;
            DiscreteSampler part = half > 0 ? PoissonSampler.of(bits, half) : () -> 0;
            return part.sample() + part.sample();
        };
    }
}
