package io.shiftwatch.api;

import java.util.List;

/**
 * The one {@link java.util.ServiceLoader} entry: what a jar adds to Shiftwatch. Name the implementing class in
 * {@code META-INF/services/io.shiftwatch.api.Plugin}.
 */
public interface Plugin {
    /** Returns the charts that this plugin adds. */
    default List<ChartType> charts() {
        return List.of();
    }

    /** Returns the processes that this plugin adds. */
    default List<ProcessType> processes() {
        return List.of();
    }

    /** Returns the run-length engines that this plugin adds. */
    default List<ArlEngine> engines() {
        return List.of();
    }

    /** Returns the tables from papers that this plugin can recompute. */
    default List<PublishedTable> tables() {
        return List.of();
    }
}
