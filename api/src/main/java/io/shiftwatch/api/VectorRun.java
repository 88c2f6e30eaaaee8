package io.shiftwatch.api;

/**
 * One pass of a {@link VectorChart} over a stream. It shows, resets, saves and restores as any run does. One that is also
 * a {@link ScoredRun} is designed from a single set of simulated runs.
 */
public interface VectorRun extends ChartRun {
    /**
     * Takes one sample, without allocating, and returns {@link Signal#CHANGED} or {@link Signal#NONE}. The vector is
     * already centred and whitened: in control its entries are uncorrelated, with mean 0 and standard deviation 1. Each is
     * within 1e100 of 0. The caller uses the array again, so a run neither keeps nor changes it.
     */
    Signal update(double[] vector);

    /** Refuses, as bad input, a single value. */
    @Override
    default Signal update(double value, double size) {
        throw ShiftwatchException.badInput("This chart takes a vector for each sample, not a single value.");
    }
}
