/** The {@code monitor} command and its options. */
@Internal
@NullMarked
package io.shiftwatch.app.monitor;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
