/** Jazzer's targets. Each throws where an input is neither read nor refused in words. */
@NullMarked
package io.shiftwatch.fuzz;

import org.jspecify.annotations.NullMarked;
