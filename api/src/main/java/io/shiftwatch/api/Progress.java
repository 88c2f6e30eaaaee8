package io.shiftwatch.api;

/** Hears how far long work has come. It is called from worker threads, so it must be thread-safe and quick. */
@FunctionalInterface
public interface Progress {
    /** The listener that ignores everything. */
    Progress NONE = (task, done, total) -> {};

    /** Reports that {@code done} of {@code total} steps of a task are finished. The last report has the two equal. */
    void report(String task, long done, long total);

    /** Hears, before it starts, of work that may take hours. By default it does nothing. */
    default void notice(String sentence) {}
}
