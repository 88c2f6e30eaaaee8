/** Han and Tsung's generalized EWMA chart, with the paper's asymptotic formulas and its tables. */
@NullMarked
package io.shiftwatch.charts.gewma;

import org.jspecify.annotations.NullMarked;
