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
        return new ChiSquare(Math.max(1, count - 1), GammaDistribution.of(shape, actual.sd() * actual.sd() / shape));
    }

    private static final class ChiSquare implements Distribution {
        /** Up to here the density's plain formula cannot overflow, and it is many times as fast as the library's. */
        private static final int MOST_PLAIN_DEGREES = 40;

        private final int degrees;
        private final GammaDistribution gamma;
        private final double rate;
        private final double norm;

        ChiSquare(int degrees, GammaDistribution gamma) {
            this.degrees = degrees;
            this.gamma = gamma;
            this.rate = 1 / gamma.getScale();
            this.norm = gamma.density(gamma.getScale()) * Math.E;
        }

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
            double y = x * rate;
            if (!(y > 0 && y < 700 && degrees <= MOST_PLAIN_DEGREES)) {
                return x > 0 ? gamma.density(x) : 0;
            }
            double power = degrees % 2 == 0 ? norm : norm / Math.sqrt(y);
            for (int left = degrees; left > 2; left -= 2) {
                power *= y;
            }
            return power * Math.exp(-y);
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
