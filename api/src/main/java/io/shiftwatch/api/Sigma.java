package io.shiftwatch.api;

import java.util.stream.Stream;

/** A way of estimating the standard deviation of one observation from a baseline. Later releases may add constants. */
public enum Sigma {
    /**
     * The root of the pooled variance within subgroups, divided by c<sub>4</sub> for its degrees of
     * freedom.
     */
    POOLED("pooled"),

    /** The mean range within subgroups, divided by d<sub>2</sub> for their size. */
    RANGE("range"),

    /** The mean distance between one sample and the next, divided by d<sub>2</sub>(2) = 2/√π. */
    MOVING_RANGE("moving-range"),

    /** The standard deviation of all the observations, divided by c<sub>4</sub> for their number. */
    SD("sd"),
    /**
     * For counts: the process's own standard deviation, times the moving-range estimate from the baseline's standardized
     * samples. Laney (2002), "Improved control charts for attributes".
     */
    LANEY("laney");

    private final String id;

    Sigma(String id) {
        this.id = id;
    }

    /** Returns the estimator's name on the command line and in results. */
    public String id() {
        return id;
    }

    /** Tells whether it measures the spread within subgroups, and so needs two or more values in each. */
    public boolean needsSubgroups() {
        return this == POOLED || this == RANGE;
    }

    /** Returns the usual choice: pooled for subgroups, and the moving range for single values. */
    public static Sigma defaultFor(int subgroupSize) {
        return subgroupSize > 1 ? POOLED : MOVING_RANGE;
    }

    /**
     * Finds an estimator by its {@link #id}.
     *
     * @throws ShiftwatchException if there is none, listing those that exist
     */
    public static Sigma parse(String id) {
        for (Sigma sigma : values()) {
            if (sigma.id.equals(id)) {
                return sigma;
            }
        }
        throw Names.unknown(
                "sigma estimator", id, Stream.of(values()).map(Sigma::id).toList());
    }

    @Override
    public String toString() {
        return id;
    }
}
