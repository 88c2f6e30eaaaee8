package io.shiftwatch.engines.process;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Measure;
import java.util.List;
import org.apache.commons.statistics.distribution.GammaDistribution;

/** The distribution of {@link Measure#VARIANCE} on normal observations. */
final class NormalVariance {
    private NormalVariance() {}

    static Distribution of(InControl actual, InControl assumed, int count) {
        if (count == 1 && actual.mean() != assumed.mean()) {
            return new Square(new Gaussian(Math.abs(actual.mean() - assumed.mean()), actual.sd()));
        }
        double shape = Math.max(1, count - 1) / 2.0;
        return new ChiSquare(GammaDistribution.of(shape, actual.sd() * actual.sd() / shape));
    }

    private record ChiSquare(GammaDistribution gamma) implements Distribution {
        @Override
        public double mean() {
            return gamma.getMean();
        }

        @Override
        public double sd() {
            return gamma.getScale() * Math.sqrt(gamma.getShape());
        }

        @Override
        public double cdf(double x) {
            return gamma.cumulativeProbability(x);
        }

        @Override
        public double survival(double x) {
            return gamma.survivalProbability(x);
        }

        @Override
        public double density(double x) {
            return x > 0 ? gamma.density(x) : 0;
        }

        @Override
        public List<Double> breakpoints() {
            return List.of(0.0);
        }
    }

    /** The square of a normal value whose mean is not negative. */
    private record Square(Gaussian root) implements Distribution {
        @Override
        public double mean() {
            return root.mean() * root.mean() + root.sd() * root.sd();
        }

        @Override
        public double sd() {
            return root.sd() * Math.hypot(2 * root.mean(), Math.sqrt(2) * root.sd());
        }

        @Override
        public double cdf(double x) {
            return x > 0 ? root.cdf(Math.sqrt(x)) - root.cdf(-Math.sqrt(x)) : 0;
        }

        @Override
        public double survival(double x) {
            return x > 0 ? root.survival(Math.sqrt(x)) + root.cdf(-Math.sqrt(x)) : 1;
        }

        @Override
        public double density(double x) {
            double distance = Math.sqrt(x);
            return x > 0 ? (root.density(distance) + root.density(-distance)) / (2 * distance) : 0;
        }

        @Override
        public List<Double> breakpoints() {
            return List.of(0.0);
        }
    }
}
