package io.shiftwatch.api;

/** Draws consecutive vectors of a {@link VectorProcess}, on one thread at a time. */
public interface VectorSampler {
    /**
     * Writes the next vector, as a {@link VectorRun} takes it.
     *
     * @param shift the mean of the first variable, and so the Mahalanobis distance of the vector's mean
     */
    void next(double[] vector, double shift);

    /** Forgets the past, to begin a new series. */
    default void restart() {}
}
