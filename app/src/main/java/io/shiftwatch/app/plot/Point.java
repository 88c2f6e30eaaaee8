package io.shiftwatch.app.plot;

import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.monitor.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * A sample as a picture needs it.
 *
 * @param index its number, from 1
 * @param label its label, or null if that is its number
 * @param statistic the chart's statistic, or NaN in a baseline
 */
public record Point(
        long index, @Nullable String label, double value, double statistic, double lower, double upper, Signal signal) {
    /** Returns the sample that a monitor has just seen. */
    public static Point of(@Nullable String label, Monitor monitor) {
        return new Point(
                monitor.samples(),
                label,
                monitor.value(),
                monitor.statistic(),
                monitor.lowerLimit(),
                monitor.upperLimit(),
                monitor.signal());
    }

    /** Returns the label, or else the number. */
    public String name() {
        return label == null ? Long.toString(index) : label;
    }
}
