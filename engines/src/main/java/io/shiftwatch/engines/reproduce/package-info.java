/** Recomputes the tables that papers print, and judges each cell. */
@NullMarked
package io.shiftwatch.engines.reproduce;

import org.jspecify.annotations.NullMarked;
