package io.shiftwatch.app.monitor;

/** One form of output for many streams. */
interface FleetOutput {
    /** Returns what is told of one stream's pass. It is asked once for each key, in the order of {@link Fleet#groups()}. */
    MonitorOutput stream(String key);

    /** Learns that a stream has met bad input, and is watched no more. */
    default void failed(String key, String error) {}

    /** Takes the streams at their end. */
    void finish(Fleet fleet);
}
