/** The file that lets a later run go on where an earlier one stopped, and which of a run's rows are new. */
@Internal
@NullMarked
package io.shiftwatch.app.state;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
