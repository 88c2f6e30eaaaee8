package io.shiftwatch.charts.modifiedewma;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ShiftwatchException;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The white noise of a {@link MaxProcess}, in units of its in-control standard deviation. */
enum MaxNoise {
    /** Mean and standard deviation {@code 1 + shift}. */
    EXPONENTIAL,
    /** Mean {@code shift} and standard deviation 1. */
    NORMAL;

    /** Returns the mean under a shift, and refuses a shift that the noise cannot make. */
    double mean(double shift) {
        if (this == NORMAL) {
            return shift;
        }
        if (!(shift > -1)) {
            throw ShiftwatchException.badInput("A shift of " + Numbers.exact(shift)
                    + " leaves exponential noise without a positive mean. Use a shift above -1, or noise=normal.");
        }
        return 1 + shift;
    }

    double draw(RandomGenerator random, double mean) {
        return this == NORMAL ? mean + random.nextGaussian() : mean * random.nextExponential();
    }

    /** Returns the distribution of {@code level + scale * noise}. */
    Distribution distribution(double level, double scale, double shift) {
        double mean = scale * mean(shift);
        return new ShiftedNoise(
                this == NORMAL ? NormalDistribution.of(mean, scale) : ExponentialDistribution.of(mean), level);
    }

    private record ShiftedNoise(ContinuousDistribution noise, double level) implements Distribution {
        @Override
        public double mean() {
            return level + noise.getMean();
        }

        @Override
        public double sd() {
            return Math.sqrt(noise.getVariance());
        }

        @Override
        public double cdf(double x) {
            return noise.cumulativeProbability(x - level);
        }

        @Override
        public double survival(double x) {
            return noise.survivalProbability(x - level);
        }

        @Override
        public double density(double x) {
            return noise.density(x - level);
        }

        @Override
        public List<Double> breakpoints() {
            double least = level + noise.getSupportLowerBound();
            return Double.isFinite(least) ? List.of(least) : List.of();
        }
    }
}
