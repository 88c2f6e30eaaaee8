package io.shiftwatch.engines.process;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/** A continuous distribution with mean 0 and standard deviation 1. Its functions are given finite arguments only. */
interface StandardShape {
    double cdf(double z);

    /** Returns {@code P(Z > z)}. The default is for a symmetric shape. */
    default double survival(double z) {
        return cdf(-z);
    }

    double density(double z);

    /** Returns, in rising order, the points where the density is not smooth. */
    default List<Double> breakpoints() {
        return List.of();
    }

    /** Returns a source of values that takes all its randomness from {@code random}. */
    DoubleSupplier draws(RandomGenerator random);
}
