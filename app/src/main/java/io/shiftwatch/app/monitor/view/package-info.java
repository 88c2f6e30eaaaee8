/** The forms of output, each a view of the same run. */
@Internal
@NullMarked
package io.shiftwatch.app.monitor.view;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
