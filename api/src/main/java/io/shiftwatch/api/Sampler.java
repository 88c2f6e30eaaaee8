package io.shiftwatch.api;

/** Draws consecutive observations of a process, on one thread at a time. */
public interface Sampler {
    /**
     * Writes the next observations, all finite, to {@code values[from]} up to but not including {@code values[to]}.
     *
     * @param shift the shift of their mean in in-control standard deviations, which may differ from call to call
     */
    void fill(double[] values, int from, int to, double shift);

    /** Forgets the past, to begin a new series. Independent observations have none. */
    default void restart() {}
}
