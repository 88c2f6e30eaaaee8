package io.shiftwatch.api;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * What a monitor must know of a process of counts beyond the count at a size of 1. A sample's size is its exposure: the
 * area, time or number of items that the count covers. Must be safe to share among threads.
 */
public interface CountRules {
    /** Returns the process of the whole count in a sample of this size, from a complete process of one unit. */
    Spec<ProcessModel> total(Spec<ProcessModel> process, double size);

    /**
     * Returns the log-likelihood ratio of a rate against the in-control one, for counts that have that very rate over one
     * unit of size. A step is dated where this, times the size since, is highest. It must be convex, and 0 at the
     * in-control mean. It is asked about rates from 0 to {@link #largestRate}.
     */
    DoubleUnaryOperator evidence(Spec<ProcessModel> process);

    /** Returns the most that a complete process can count in one unit of size. */
    default double largestRate(Spec<ProcessModel> process) {
        return Double.POSITIVE_INFINITY;
    }

    /**
     * Says in whole sentences why a whole number from 0 up cannot be the count of a sample of this size, and what would
     * do. The process may still await its baseline.
     */
    default Optional<String> refusal(Spec<ProcessModel> process, double count, double size) {
        return Optional.empty();
    }
}
