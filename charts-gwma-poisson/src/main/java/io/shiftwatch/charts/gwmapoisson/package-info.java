/**
 * Weighted moving averages of Poisson counts. A sample is a count divided by its exposure, with the exposure as its
 * size. Statistics and limits are in counts per unit of exposure.
 */
@NullMarked
package io.shiftwatch.charts.gwmapoisson;

import org.jspecify.annotations.NullMarked;
