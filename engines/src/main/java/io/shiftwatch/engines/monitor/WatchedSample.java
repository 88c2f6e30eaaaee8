package io.shiftwatch.engines.monitor;

import org.jspecify.annotations.Nullable;

/** A sample on its way to the charts. A monitor fills one again and again, so that it need not allocate. */
final class WatchedSample {
    final double[] exogenous;
    long index;

    @Nullable
    String label;

    /** Its observations are the first {@code count}. They are the caller's, and not to be kept. */
    double[] values = {};

    int count;

    /** The number of observations, or an exposure. */
    double size;

    /** Their mean, or a count over its exposure. */
    double value;

    WatchedSample(double[] exogenous) {
        this.exogenous = exogenous;
    }

    WatchedSample fill(long index, @Nullable String label, double[] values, int count, double size, double value) {
        this.index = index;
        this.label = label;
        this.values = values;
        this.count = count;
        this.size = size;
        this.value = value;
        return this;
    }
}
