/** The {@code monitor} command and the forms of its output. */
@Internal
@NullMarked
package io.shiftwatch.app.monitor;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
