package io.shiftwatch.api;

import java.util.random.RandomGenerator;

/**
 * A model of centred and whitened vectors. Only an engine that {@linkplain ArlEngine#takesVectors() opts in} is asked
 * about one. It is a request's {@link ArlRequest#baseProcess()}. A scale there stretches every variable, and a drift
 * lengthens the mean.
 */
public interface VectorProcess extends ProcessModel {
    /** Returns the length of each vector. */
    int variables();

    /** Returns a source of vectors that takes all its randomness from {@code random}. */
    VectorSampler vectors(RandomGenerator random);

    /** Tells whether variables and samples are all independent and standard normal, but for the shift. */
    default boolean isStandardNormal() {
        return false;
    }

    @Override
    default InControl inControl() {
        return InControl.STANDARD;
    }

    /** Refuses, as bad input, to draw single values. */
    @Override
    default Sampler sampler(RandomGenerator random) {
        throw ShiftwatchException.badInput("This process draws vectors, not single values.");
    }
}
