/** The command {@code analyze}: it reads every series of a file, has the host analyse each, and shows the result. */
@Internal
@NullMarked
package io.shiftwatch.app.analyze;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
