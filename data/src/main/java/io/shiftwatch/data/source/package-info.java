/** The second step: bytes, from a file or a pipe. */
@Internal
@NullMarked
package io.shiftwatch.data.source;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
