package io.shiftwatch.data.sample;

import io.shiftwatch.api.ShiftwatchException;

/** Is told of a table's streams as they come: one for each key, or one in all if the data are not grouped. */
public interface StreamListener {
    /** Learns of a stream, before its first sample. A refusal from here ends the reading of all. */
    void found(SampleStream stream);

    /**
     * Learns that a stream's rows are bad input. If this returns, the rest of them are passed over and the other streams
     * go on. By default it ends the reading of all.
     */
    default void refused(SampleStream stream, ShiftwatchException refusal) {
        throw refusal;
    }
}
