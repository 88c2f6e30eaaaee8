/** Saved state as two sequences, one of numbers and one of texts, read back in the order in which they were written. */
@Internal
@NullMarked
package io.shiftwatch.engines.tape;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
