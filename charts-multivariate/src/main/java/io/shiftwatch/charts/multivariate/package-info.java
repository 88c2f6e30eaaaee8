/** Charts of several variables at once, and their exact run lengths. */
@NullMarked
package io.shiftwatch.charts.multivariate;

import org.jspecify.annotations.NullMarked;
