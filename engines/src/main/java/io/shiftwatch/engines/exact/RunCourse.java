package io.shiftwatch.engines.exact;

import java.util.List;

/**
 * A run up to the point where a fixed chain takes over.
 *
 * @param alarmed the probability of a signal by each sample so far, from sample 0
 * @param mass where the runs that have not signalled lie after the last of those samples
 * @param slack a bound on the relative error made by treating the limits as fixed from here on
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
record RunCourse(List<Double> alarmed, double[] mass, AbsorbingChain chain, double slack) {
    int samples() {
        return alarmed.size() - 1;
    }
}
