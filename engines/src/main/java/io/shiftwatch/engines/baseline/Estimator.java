package io.shiftwatch.engines.baseline;

import io.shiftwatch.api.Internal;

/** Gathers a baseline, a sample at a time. */
@Internal
public interface Estimator {
    /** Adds a finite observation. */
    void add(double value);

    /** Returns the estimates from two or more observations, and refuses as bad input if they cannot set limits. */
    Baseline estimate();
}
