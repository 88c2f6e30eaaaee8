package io.shiftwatch.engines.process;

import io.shiftwatch.api.ProcessType;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/** The symmetric triangular distribution from {@code -sqrt(6)} to {@code sqrt(6)}. */
final class Triangular implements StandardShape {
    static final ProcessType TYPE = LocationProcess.type(
            "triangular",
            "Independent observations with a symmetric triangular density: short tails.",
            List.of(),
            spec -> new Triangular());

    private static final double END = Math.sqrt(6);

    @Override
    public double cdf(double z) {
        double inside = toNearerEnd(z);
        double tail = inside * inside / 12;
        return z <= 0 ? tail : 1 - tail;
    }

    @Override
    public double density(double z) {
        return toNearerEnd(z) / 6;
    }

    private static double toNearerEnd(double z) {
        return Math.max(0, END - Math.abs(z));
    }

    @Override
    public List<Double> breakpoints() {
        return List.of(-END, 0.0, END);
    }

    @Override
    public DoubleSupplier draws(RandomGenerator random) {
        return () -> END * (random.nextDouble() + random.nextDouble() - 1);
    }
}
