/** The commands {@code arl} and {@code design}. */
@Internal
@NullMarked
package io.shiftwatch.app.runlength;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
