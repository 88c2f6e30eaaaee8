package io.shiftwatch.charts.spread;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Measure;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** A subgroup's standard deviation S, with divisor {@code v = n - 1}. On normal data {@code v S^2 / sd^2} is chi-square. */
final class SubgroupSd implements Measure {
    @Override
    public double of(double[] values, int count, InControl observations) {
        return Math.sqrt(VARIANCE.of(values, count, observations));
    }

    @Override
    public InControl inControl(InControl observations, int count) {
        Chi law = new Chi((count - 1) / 2.0, observations.sd());
        return InControl.of(law.mean(), law.sd());
    }

    @Override
    public Optional<Distribution> onNormal(InControl actual, InControl assumed, int count) {
        return Optional.of(new Chi((count - 1) / 2.0, actual.sd()));
    }

    /** The law of S, whose shape is v / 2. */
    private record Chi(double shape, double scale) implements Distribution {
        private double c4() {
            return 1 / (Math.sqrt(shape) * GammaRatio.delta(shape, 0.5));
        }

        private double gamma(double x) {
            return shape * Math.pow(x / scale, 2);
        }

        @Override
        public double mean() {
            return scale * c4();
        }

        @Override
        public double sd() {
            return scale * Math.sqrt(1 - c4() * c4());
        }

        @Override
        public double cdf(double x) {
            return x <= 0 ? 0 : Double.isInfinite(gamma(x)) ? 1 : RegularizedGamma.P.value(shape, gamma(x));
        }

        @Override
        public double survival(double x) {
            return x <= 0 ? 1 : Double.isInfinite(gamma(x)) ? 0 : RegularizedGamma.Q.value(shape, gamma(x));
        }

        @Override
        public double density(double x) {
            return x <= 0 || Double.isInfinite(gamma(x))
                    ? 0
                    : RegularizedGamma.P.derivative(shape, gamma(x)) * 2 * gamma(x) / x;
        }

        @Override
        public List<Double> breakpoints() {
            return List.of(0.0);
        }
    }
}
