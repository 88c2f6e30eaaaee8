package io.shiftwatch.app.input;

/** Takes one stream's rows, in order. */
public interface Entries {
    /** Takes the next. */
    void take(Entry row);

    /** Learns that no more will come. */
    default void end() {}
}
