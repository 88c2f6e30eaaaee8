package io.shiftwatch.engines.process;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** The binomial distribution. */
public final class Binomial implements CountLaw {
    private final BinomialDistribution binomial;

    Binomial(int items, double chance) {
        this.binomial = BinomialDistribution.of(items, chance);
    }

    /** Returns the number of items, n. */
    public int items() {
        return binomial.getNumberOfTrials();
    }

    @Override
    public double mean() {
        return binomial.getMean();
    }

    @Override
    public double sd() {
        return Math.sqrt(binomial.getVariance());
    }

    @Override
    public double cdf(double x) {
        return binomial.cumulativeProbability((int) Math.floor(x));
    }

    @Override
    public double survival(double x) {
        return binomial.survivalProbability((int) Math.floor(x));
    }

    @Override
    public double density(double x) {
        int count = (int) x;
        return count == x ? binomial.probability(count) : 0;
    }

    @Override
    public DiscreteSampler draws(UniformRandomProvider bits) {
        double chance = binomial.getProbabilityOfSuccess();
        return CountTable.around(bits, (int) Math.rint(mean()), k -> (items() - k) / (k + 1.0) * chance / (1 - chance));
    }
}
