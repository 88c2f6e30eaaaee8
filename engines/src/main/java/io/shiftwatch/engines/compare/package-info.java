/** Compares charts on equal terms: at one in-control ARL, over the same shifts. */
@NullMarked
package io.shiftwatch.engines.compare;

import org.jspecify.annotations.NullMarked;
