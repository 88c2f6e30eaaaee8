package io.shiftwatch.app.monitor;

import io.shiftwatch.api.Signal;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;

/** One form of output, told of a pass as it goes. */
interface MonitorOutput {
    /** Shows nothing. */
    MonitorOutput NONE = new MonitorOutput() {};

    /** Takes, before any sample, a monitor that earlier runs have fed. */
    default void resume(Monitor monitor) {}

    /** Takes a baseline that has just ended or been resumed, with the plan that follows from it. */
    default void baseline(Baseline baseline, MonitorPlan plan) {}

    /** Takes an alarm, just before the sample at which it begins. */
    default void alarm(Alarm alarm) {}

    /** Takes a sample, with the monitor that has just seen it. */
    default void sample(SampleBuffer sample, Monitor monitor) {}

    /** Takes the finished pass. */
    default void finish(Pass pass) {}

    /** Writes a signal as {@code up}, {@code down} or nothing. */
    static String direction(Signal signal) {
        return switch (signal) {
            case UP -> "up";
            case DOWN -> "down";
            case NONE -> "";
        };
    }
}
