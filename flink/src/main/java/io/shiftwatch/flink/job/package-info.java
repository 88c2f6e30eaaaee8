/** The ready job: CSV files in, alarms out as JSON lines. Its command line is public, and its classes are not. */
@Internal
@NullMarked
package io.shiftwatch.flink.job;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
