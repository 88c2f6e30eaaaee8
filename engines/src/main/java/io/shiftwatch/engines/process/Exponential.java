package io.shiftwatch.engines.process;

import io.shiftwatch.api.ProcessType;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/** The exponential distribution with mean 1, less 1. */
final class Exponential implements StandardShape {
    static final ProcessType TYPE = LocationProcess.type(
            "exponential",
            "Independent exponential observations: strong skew to the right.",
            List.of(),
            spec -> new Exponential());

    @Override
    public double cdf(double z) {
        return z <= -1 ? 0 : -Math.expm1(-1 - z);
    }

    @Override
    public double survival(double z) {
        return z <= -1 ? 1 : Math.exp(-1 - z);
    }

    @Override
    public double density(double z) {
        return z < -1 ? 0 : Math.exp(-1 - z);
    }

    @Override
    public List<Double> breakpoints() {
        return List.of(-1.0);
    }

    @Override
    public DoubleSupplier draws(RandomGenerator random) {
        return () -> random.nextExponential() - 1;
    }
}
