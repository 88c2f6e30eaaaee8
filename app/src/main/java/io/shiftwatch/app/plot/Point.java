package io.shiftwatch.app.plot;

import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.monitor.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * A sample as a picture needs it.
 *
 * @param index its number, from 1
 * @param label its label, or null if that is its number
 * @param statistic the chart's statistic, or NaN in a baseline. Where the limits follow a model, it and they are
 *     measured from their middle, since a season would dwarf the room between them
 * @param expected what a model of the series expected, or NaN
 */
public record Point(
        long index,
        @Nullable String label,
        double value,
        double statistic,
        double lower,
        double upper,
        Signal signal,
        double expected) {
    /** Returns the sample that a monitor has just seen. */
    public static Point of(@Nullable String label, Monitor monitor) {
        double middle = monitor.centre();
        double origin = Double.isNaN(middle) ? 0 : middle;
        return new Point(
                monitor.samples(),
                label,
                monitor.value(),
                monitor.statistic() - origin,
                monitor.lowerLimit() - origin,
                monitor.upperLimit() - origin,
                monitor.signal(),
                monitor.followsTime() ? monitor.expected() : Double.NaN);
    }

    /** Returns the label, or else the number. */
    public String name() {
        return label == null ? Long.toString(index) : label;
    }
}
