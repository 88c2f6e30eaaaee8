/** Charts for the spread: S, R, the moving range, and the EWMA and CUSUM of the variance. */
@NullMarked
package io.shiftwatch.charts.spread;

import org.jspecify.annotations.NullMarked;
