package io.shiftwatch.engines.process;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/** The Poisson distribution. */
public final class Poisson implements CountLaw {
    /** Up to this mean, counts are looked up in a table of probabilities, which is quick to build. */
    private static final double LARGEST_TABLED_MEAN = 200;

    private final PoissonDistribution poisson;

    Poisson(double mean) {
        this.poisson = PoissonDistribution.of(mean);
    }

    @Override
    public double mean() {
        return poisson.getMean();
    }

    @Override
    public double sd() {
        return Math.sqrt(mean());
    }

    @Override
    public double cdf(double x) {
        return x >= Integer.MAX_VALUE ? 1 : poisson.cumulativeProbability((int) Math.floor(x));
    }

    @Override
    public double survival(double x) {
        return x >= Integer.MAX_VALUE ? 0 : poisson.survivalProbability((int) Math.floor(x));
    }

    @Override
    public double density(double x) {
        int count = (int) x;
        return count == x ? poisson.probability(count) : 0;
    }

    @Override
    public DiscreteSampler draws(UniformRandomProvider bits) {
        double mean = mean();
        if (mean > LARGEST_TABLED_MEAN) {
            return PoissonSampler.of(bits, mean);
        }
        // What lies beyond the table is rarer than 2^-53, the step between uniform numbers.
        double[] probabilities = new double[(int) (mean + 10 * sd()) + 20];
        probabilities[0] = Math.exp(-mean);
        for (int count = 1; count < probabilities.length; count++) {
            probabilities[count] = probabilities[count - 1] * mean / count;
        }
        return new CountTable(bits, probabilities);
    }
}
