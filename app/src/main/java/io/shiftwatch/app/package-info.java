/** The entry point of the command line, and its list of commands. */
@Internal
@NullMarked
package io.shiftwatch.app;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
