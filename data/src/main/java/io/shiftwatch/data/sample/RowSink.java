package io.shiftwatch.data.sample;

/** Takes one stream's rows, in order. */
public interface RowSink {
    /** Takes the next. */
    void take(ParsedRow row);

    /** Learns that no more will come. */
    default void end() {}
}
