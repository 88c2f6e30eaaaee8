/** Design: the limit for a target in-control ARL, and the parameters that detect a shift soonest. */
@Internal
@NullMarked
package io.shiftwatch.engines.design;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
