/** The Shewhart chart and the exponentially weighted moving averages. */
@NullMarked
package io.shiftwatch.charts.ewma;

import org.jspecify.annotations.NullMarked;
