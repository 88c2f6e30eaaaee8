package org.example.processandengine;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Sampler;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Independent observations with the density {@code exp(-|x - shift| / b) / 2b}, where b makes the variance 1. */
final class Laplace implements ProcessModel {
    private static final double B = Math.sqrt(0.5);

    @Override
    public InControl inControl() {
        return InControl.STANDARD;
    }

    @Override
    public Sampler sampler(RandomGenerator random) {
        return (values, from, to, shift) -> {
            for (int i = from; i < to; i++) {
                values[i] = shift + (random.nextBoolean() ? B : -B) * random.nextExponential();
            }
        };
    }

    @Override
    public Optional<Distribution> distribution(double shift) {
        return Optional.of(new Shifted(shift));
    }

    private record Shifted(double mean) implements Distribution {
        @Override
        public double sd() {
            return 1;
        }

        @Override
        public double cdf(double x) {
            return tail(mean - x);
        }

        @Override
        public double survival(double x) {
            return tail(x - mean);
        }

        @Override
        public double density(double x) {
            return tail(Math.abs(x - mean)) / B;
        }

        @Override
        public List<Double> breakpoints() {
            return List.of(mean);
        }

        private static double tail(double distance) {
            double far = Math.exp(-Math.abs(distance) / B) / 2;
            return distance >= 0 ? far : 1 - far;
        }
    }
}
