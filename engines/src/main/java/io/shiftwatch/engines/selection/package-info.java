/** The choice of an engine for a request. */
@Internal
@NullMarked
package io.shiftwatch.engines.selection;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
