package io.shiftwatch.charts.gewma;

import io.shiftwatch.api.Range;

/** The EWMA weight that detects a given shift soonest as the limit grows, as Han and Tsung (2004) take it from Wu. */
public final class OptimalEwma {
    /** The paper's a*, which minimizes {@code -log(1 - sqrt(a)) / a}. */
    static final double A_STAR = 0.5117;

    private OptimalEwma() {}

    /**
     * Returns {@code r* = 2 a* shift^2 / limit^2} with {@code a* = 0.5117}, or 1 if that is larger.
     *
     * @param shift the shift to detect, in standard deviations of a sample; its sign does not matter
     * @param limit the EWMA's fixed limit, in standard deviations of its statistic
     */
    public static double weight(double shift, double limit) {
        double ratio = Range.above(0).check("The size of the shift", Math.abs(shift))
                / Range.above(0).check("The limit", limit);
        return Math.min(1, 2 * A_STAR * ratio * ratio);
    }

    /** Returns the shift for which a weight is the optimal one. */
    static double shift(double weight, double limit) {
        return limit * Math.sqrt(weight / (2 * A_STAR));
    }
}
