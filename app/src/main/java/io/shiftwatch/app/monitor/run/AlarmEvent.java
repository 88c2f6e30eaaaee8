package io.shiftwatch.app.monitor.run;

import io.shiftwatch.app.plot.Point;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Alarms that follow each other closely, in either direction, and so most likely have one cause. */
public final class AlarmEvent {
    private final Alarm first;
    private long alarms;
    private long signals;
    private long lastIndex;
    private @Nullable String lastLabel;
    private @Nullable Point peak;
    private @Nullable Baseline peakBaseline;
    private double peakDeparture;
    private double size = -1;

    AlarmEvent(Alarm first) {
        this.first = first;
    }

    /** Takes a sample that signals. */
    void add(Monitor monitor, @Nullable String label, boolean beginsAlarm) {
        alarms += beginsAlarm ? 1 : 0;
        signals++;
        lastIndex = monitor.samples();
        lastLabel = label;
        Baseline baseline = monitor.baseline().orElseThrow();
        double departure = monitor.value() - monitor.expected();
        double errors = Math.abs(departure) / baseline.sd() * Math.sqrt(monitor.size());
        if (peak == null || errors > size) {
            size = errors;
            peak = Point.of(label, monitor);
            peakBaseline = baseline;
            peakDeparture = departure;
        }
    }

    /** Returns its first alarm, which dates it. */
    public Alarm first() {
        return first;
    }

    /** Returns the number of its alarms. */
    public long alarms() {
        return alarms;
    }

    long signals() {
        return signals;
    }

    /** Returns the number of its last signalling sample. */
    public long lastIndex() {
        return lastIndex;
    }

    /** Returns that sample's label, or else its number. */
    public String lastLabel() {
        return lastLabel == null ? Long.toString(lastIndex) : lastLabel;
    }

    /** Returns its signalling sample that lies the most standard errors from what was expected. */
    public Point peak() {
        return Objects.requireNonNull(peak);
    }

    /** Returns the baseline in force at the peak. */
    public Baseline baseline() {
        return Objects.requireNonNull(peakBaseline);
    }

    /** Returns the peak less what was expected, in the data's units. */
    public double departure() {
        return peakDeparture;
    }

    /** Returns that in standard errors, without its sign. */
    double size() {
        return size;
    }
}
