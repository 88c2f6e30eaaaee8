/** Data files: from bytes to rows of text, and from rows to labelled samples. */
@Internal
@NullMarked
package io.shiftwatch.app.input;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
