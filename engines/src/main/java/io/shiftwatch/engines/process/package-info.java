/** The standard processes. */
@Internal
@NullMarked
package io.shiftwatch.engines.process;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
