/** The modified EWMA, the moving-average process with exogenous variables, and the formulas published for the two. */
@NullMarked
package io.shiftwatch.charts.modifiedewma;

import org.jspecify.annotations.NullMarked;
