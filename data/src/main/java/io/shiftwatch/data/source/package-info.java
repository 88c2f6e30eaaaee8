/** The first step: the bytes of a file or pipe, what they begin with, and their encoding. */
@Internal
@NullMarked
package io.shiftwatch.data.source;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
