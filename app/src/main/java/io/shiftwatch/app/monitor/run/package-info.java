/** Feeds each stream of the data to its monitor, and holds the result. One stream is a fleet of one. */
@Internal
@NullMarked
package io.shiftwatch.app.monitor.run;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
