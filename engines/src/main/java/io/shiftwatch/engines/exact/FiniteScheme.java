package io.shiftwatch.engines.exact;

import io.shiftwatch.api.Estimate;
import java.util.Optional;

/** A problem that is finite as it stands, so that every level is the same and only rounding is in error. */
record FiniteScheme(Optional<RunCourse> solution) implements RefinementScheme {
    @Override
    public Optional<RunCourse> course(int level) {
        return solution;
    }

    @Override
    public boolean isAffordable(int level) {
        return false;
    }

    @Override
    public double goal() {
        return 1e-6;
    }

    @Override
    public double ceiling() {
        return 1e100;
    }

    @Override
    public int leastLevels() {
        return 2;
    }

    /** A tail probability magnifies the rounding of its argument, and a pattern multiplies several. */
    @Override
    public Estimate estimate(double[] values) {
        return Estimate.numerical(values[1], 1e-12 * values[1]);
    }
}
