/** A long series reduced to what a picture can show, and its picture in text. */
@Internal
@NullMarked
package io.shiftwatch.app.plot;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
