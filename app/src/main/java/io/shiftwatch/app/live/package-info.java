/** Input that is still being written: a pipe, a followed file, and a last line that may be only half there. */
@Internal
@NullMarked
package io.shiftwatch.app.live;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
