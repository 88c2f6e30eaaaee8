/** The statistics of several variables: their covariance, the limits that allow for its errors, and what an alarm says. */
@Internal
@NullMarked
package io.shiftwatch.engines.vector;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
