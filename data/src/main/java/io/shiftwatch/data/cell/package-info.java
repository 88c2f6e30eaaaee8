/** The third step: rows of typed cells, and what a text spells. */
@Internal
@NullMarked
package io.shiftwatch.data.cell;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
