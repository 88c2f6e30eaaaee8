/** The command {@code compare}. */
@Internal
@NullMarked
package io.shiftwatch.app.compare;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
