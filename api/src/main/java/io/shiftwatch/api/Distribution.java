package io.shiftwatch.api;

import java.util.List;

/** The distribution of one observation, in data units. Both tails must keep their relative accuracy far out. */
public interface Distribution {
    /** Returns the mean. */
    double mean();

    /** Returns the standard deviation. */
    double sd();

    /** Returns {@code P(X <= x)}; {@code x} may be infinite. */
    double cdf(double x);

    /** Returns {@code P(X > x)}; {@code x} may be infinite. */
    double survival(double x);

    /** Returns the density at {@code x}, or {@code P(X = x)} if {@link #isCount()}. */
    double density(double x);

    /** Tells whether the only values are 0, 1, 2 and so on. */
    default boolean isCount() {
        return false;
    }

    /** Returns, in rising order, the points where the density is not smooth, the finite ends of its support included. */
    default List<Double> breakpoints() {
        return List.of();
    }

    /** Returns the distribution of {@code to + ratio (X - from)}, for a continuous X and a positive ratio. */
    @Internal
    default Distribution stretched(double from, double to, double ratio) {
        return new StretchedDistribution(this, from, to, ratio);
    }
}
