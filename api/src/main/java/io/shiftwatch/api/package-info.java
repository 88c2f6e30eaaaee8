/**
 * The SPI and its value types. A {@link io.shiftwatch.api.Plugin} offers charts, processes and run-length engines;
 * start there, or at {@link io.shiftwatch.api.Chart}.
 *
 * <p>In every Shiftwatch package, later releases remove nothing and change no meaning, unless it is marked
 * {@link io.shiftwatch.api.Internal}. Interfaces may gain default methods, classes may gain methods, and enums may gain
 * constants, so give a {@code switch} over one a default branch. The wording of messages and warnings may change, as
 * may any {@code toString} but that of a {@link io.shiftwatch.api.Spec} or a chart.
 *
 * <p>A plugin opts in to whatever is new. A chart that needs more of a sample than its mean and size, as one for spread
 * or for several variables would, is to say so on its {@link io.shiftwatch.api.ChartType} and override a new default
 * method of {@link io.shiftwatch.api.ChartRun}. An engine is not given a request with a new option unless it says that
 * it knows that option.
 */
@NullMarked
package io.shiftwatch.api;

import org.jspecify.annotations.NullMarked;
