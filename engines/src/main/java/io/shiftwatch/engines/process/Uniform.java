package io.shiftwatch.engines.process;

import io.shiftwatch.api.ProcessType;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/** The uniform distribution from {@code -sqrt(3)} to {@code sqrt(3)}. */
final class Uniform implements StandardShape {
    static final ProcessType TYPE = LocationProcess.type(
            "uniform",
            "Independent observations spread evenly over an interval: no tails.",
            List.of(),
            spec -> new Uniform());

    private static final double END = Math.sqrt(3);

    @Override
    public double cdf(double z) {
        return z <= -END ? 0 : z >= END ? 1 : (z + END) / (2 * END);
    }

    @Override
    public double density(double z) {
        return Math.abs(z) <= END ? 0.5 / END : 0;
    }

    @Override
    public List<Double> breakpoints() {
        return List.of(-END, END);
    }

    @Override
    public DoubleSupplier draws(RandomGenerator random) {
        return () -> END * (2 * random.nextDouble() - 1);
    }
}
