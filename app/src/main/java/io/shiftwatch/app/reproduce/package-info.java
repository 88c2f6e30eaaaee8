/** The command {@code reproduce}. */
@Internal
@NullMarked
package io.shiftwatch.app.reproduce;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
