/** The plugin that brings the standard processes and engines. */
@Internal
@NullMarked
package io.shiftwatch.engines;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
