/** The last step: rows to labelled samples, as the layout says. */
@Internal
@NullMarked
package io.shiftwatch.data.sample;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
