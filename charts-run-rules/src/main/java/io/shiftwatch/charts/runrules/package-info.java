/** The Shewhart chart with run rules. */
@NullMarked
package io.shiftwatch.charts.runrules;

import org.jspecify.annotations.NullMarked;
