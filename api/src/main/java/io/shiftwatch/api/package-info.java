/**
 * The SPI and its value types. A {@link io.shiftwatch.api.Plugin} offers charts, processes and run-length engines;
 * start there, or at {@link io.shiftwatch.api.Chart}.
 */
@NullMarked
package io.shiftwatch.api;

import org.jspecify.annotations.NullMarked;
