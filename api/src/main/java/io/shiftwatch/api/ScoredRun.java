package io.shiftwatch.api;

/**
 * A run whose course does not depend on the chart's {@code limit}: it signals exactly when a score reaches it. One set
 * of simulated runs then gives the ARL of every candidate limit, which makes design by simulation cheap.
 */
public interface ScoredRun extends ChartRun {
    /** Returns the largest limit at which the last sample would have signalled. It may be infinite. */
    double score();

    /**
     * Takes single observations, as {@link #scan} does, until the score reaches {@code level}.
     *
     * @return the index of the value that took it there, or {@code to} if none did
     */
    default int scanTo(double level, double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            update(values[i], 1);
            if (score() >= level) {
                return i;
            }
        }
        return to;
    }
}
