package io.shiftwatch.app.monitor.run;

import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.Alarm;
import java.util.List;

/** One form of output. It may follow the streams as they go, and gets the result at their end. */
public interface MonitorView {
    /** Learns of a stream. They come in the order of their {@linkplain WatchedStream#number() numbers}. */
    default void found(WatchedStream stream) {}

    /** Takes a baseline that has just ended or been resumed. */
    default void baseline(StreamRun run, Baseline baseline) {}

    /** Takes a sample that the run's monitor has just seen, with the alarms that begin at it. */
    default void sample(StreamRun run, SampleBuffer sample, List<Alarm> begun) {}

    /** Learns that a key's stream has met bad input, and is watched no more. */
    default void failed(String key, String error) {}

    /** Takes a warning that cannot wait for the end. */
    default void warn(String sentence) {}

    /** Writes any alarms that it has kept back, and tells whether all so far have then been written. */
    default boolean writeAlarms() {
        return false;
    }

    /** Sends on what has been written, since the input may pause. */
    default void flush() {}

    /** Takes the result. */
    void finish(Fleet fleet);
}
