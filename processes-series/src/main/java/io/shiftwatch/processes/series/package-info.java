/** The processes {@code auto} and {@code ar}. Reach them by their ids. */
@Internal
@NullMarked
package io.shiftwatch.processes.series;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
