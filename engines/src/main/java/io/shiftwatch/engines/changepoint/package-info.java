/** Estimates of when a shift began. */
@Internal
@NullMarked
package io.shiftwatch.engines.changepoint;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
