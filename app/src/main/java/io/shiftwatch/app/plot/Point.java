package io.shiftwatch.app.plot;

import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.monitor.ChartReading;
import io.shiftwatch.engines.monitor.Monitor;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sample as a picture needs it.
 *
 * @param index its number, from 1
 * @param label its label, or null if that is its number
 * @param expected what a model of the series expected, or NaN
 * @param charts what each chart showed
 * @param vector its variables, if it has several and was charted
 */
public record Point(
        long index, @Nullable String label, double value, double expected, List<Shown> charts, List<Double> vector) {
    /** Makes a sample that is no vector. */
    public Point(long index, @Nullable String label, double value, double expected, List<Shown> charts) {
        this(index, label, value, expected, charts, List.of());
    }

    /**
     * What a chart showed: NaN if it did not take the sample. Where the limits follow a model, they and the statistic are
     * measured from their middle, since a season would dwarf the room between them.
     */
    public record Shown(double statistic, double lower, double upper, Signal signal) {
        static Shown of(ChartReading reading, double origin) {
            return new Shown(
                    reading.statistic() - origin,
                    reading.lowerLimit() - origin,
                    reading.upperLimit() - origin,
                    reading.signal());
        }
    }

    /** Returns the sample that a monitor has just seen. */
    public static Point of(@Nullable String label, Monitor monitor) {
        double middle = monitor.centre();
        Shown[] charts = new Shown[monitor.plan().settings().charts().size()];
        Arrays.setAll(charts, chart -> Shown.of(monitor.reading(chart), Double.isNaN(middle) ? 0 : middle));
        return new Point(
                monitor.samples(),
                label,
                monitor.value(),
                monitor.followsTime() ? monitor.expected() : Double.NaN,
                List.of(charts),
                monitor.reading(0).vector());
    }

    /** Returns one of a baseline's own samples. */
    public static Point of(long index, String label, double value, List<ChartReading> readings) {
        return new Point(
                index,
                label.equals(Long.toString(index)) ? null : label,
                value,
                Double.NaN,
                readings.stream().map(reading -> Shown.of(reading, 0)).toList(),
                readings.get(0).vector());
    }

    /** Returns the label, or else the number. */
    public String name() {
        return label == null ? Long.toString(index) : label;
    }
}
