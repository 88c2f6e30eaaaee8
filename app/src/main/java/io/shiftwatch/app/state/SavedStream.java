package io.shiftwatch.app.state;

import io.shiftwatch.engines.monitor.MonitorState;
import org.jspecify.annotations.Nullable;

/**
 * One stream in a state file.
 *
 * @param key what tells it from the file's other streams, or null if the data are not grouped
 */
record SavedStream(@Nullable String key, Position position, MonitorState monitor) {}
