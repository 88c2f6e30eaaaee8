package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Internal;
import java.util.List;

/** Takes a baseline's own samples, each with what the charts that follow from that baseline make of it. */
@Internal
@FunctionalInterface
public interface BaselineReview {
    /**
     * Takes one sample.
     *
     * @param index its number in the stream, from 1
     * @param value the sample, as {@link Monitor#value()} gives it
     * @param readings one for each chart. They hold only during the call
     */
    void sample(long index, String label, double value, List<ChartReading> readings);
}
