/** Temporary files, and files that are replaced whole. */
@Internal
@NullMarked
package io.shiftwatch.app.disk;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
