/** Puts a run into words, once for both the terminal and the page. */
@Internal
@NullMarked
package io.shiftwatch.app.monitor.summary;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
