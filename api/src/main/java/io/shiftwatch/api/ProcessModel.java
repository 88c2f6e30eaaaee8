package io.shiftwatch.api;

import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * A model of the data that a chart watches: immutable, and safe to share among threads. A shift moves the mean by that
 * many in-control standard deviations (for a time-series model, the mean of its noise, by the noise's). A model
 * refuses, as bad input, a shift that it cannot make.
 */
public interface ProcessModel {
    /** Returns the mean and standard deviation of one observation before any shift. */
    InControl inControl();

    /** Returns a source of observations that takes all its randomness from {@code random}. */
    Sampler sampler(RandomGenerator random);

    /**
     * Returns the distribution of one observation under a shift. The exact engines need it. Give one only if
     * observations are independent and share it.
     */
    default Optional<Distribution> distribution(double shift) {
        return Optional.empty();
    }

    /** Tells whether the observations are counts: 0, 1, 2 and so on. */
    default boolean isCount() {
        return distribution(0).map(Distribution::isCount).orElse(false);
    }

    /**
     * Returns the process of the one-step errors, which a monitor charts in place of dependent observations. Its shifts are
     * this process's. It needs an id of its own, unless it is another process of the same kind.
     */
    default Optional<Spec<ProcessModel>> residuals() {
        return Optional.empty();
    }
}
