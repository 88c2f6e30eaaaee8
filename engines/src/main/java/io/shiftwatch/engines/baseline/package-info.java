/** Estimates of the in-control state from a stream's first samples. */
@NullMarked
package io.shiftwatch.engines.baseline;

import org.jspecify.annotations.NullMarked;
