package io.shiftwatch.api;

/**
 * What the host lends a plugin to recompute a {@link PublishedCell}: every chart, process and engine on offer, by name.
 * Plugins call it, and need not implement it.
 */
public interface Calculator {
    /** Reads a chart's spec, such as {@code ewma:lambda=0.1,limit=2.8}. */
    Spec<Chart> chart(String spec);

    /** Reads a process's spec, such as {@code normal}. */
    Spec<ProcessModel> process(String spec);

    /** Answers a request with the named engine, or {@code auto}. Asking the same thing twice in a table costs nothing. */
    RunLength arl(ArlRequest request, String engine);

    /** Designs a chart with the named engine, or {@code auto}. Asking the same thing twice in a table costs nothing. */
    Design design(DesignRequest request, String engine);

    /** Returns the user's settings, for a cell that simulates by itself: its seed, runs if chosen, and cancellation. */
    EngineSettings settings();

    /** Returns the run length of a chart on a process after a shift, all else as {@link ArlRequest}'s defaults. */
    default RunLength arl(String chart, String process, double shift, String engine) {
        return arl(
                ArlRequest.builder(chart(chart), process(process)).shift(shift).build(), engine);
    }
}
