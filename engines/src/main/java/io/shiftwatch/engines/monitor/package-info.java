/**
 * Watching a stream with any chart. {@link io.shiftwatch.engines.monitor.MonitorSettings} say what is wanted, a
 * {@link io.shiftwatch.engines.monitor.MonitorPlan} holds the design that streams share, and each stream has a
 * {@link io.shiftwatch.engines.monitor.Monitor}.
 */
@NullMarked
package io.shiftwatch.engines.monitor;

import org.jspecify.annotations.NullMarked;
