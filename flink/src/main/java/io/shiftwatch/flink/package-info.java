/** Shiftwatch's monitors on Apache Flink. Start at {@link io.shiftwatch.flink.MonitorOperator}. */
@NullMarked
package io.shiftwatch.flink;

import org.jspecify.annotations.NullMarked;
