/** The likelihood-ratio charts: the CUSUM for a shift of known size, and the GLR for one of any size. */
@NullMarked
package io.shiftwatch.charts.cusumglr;

import org.jspecify.annotations.NullMarked;
