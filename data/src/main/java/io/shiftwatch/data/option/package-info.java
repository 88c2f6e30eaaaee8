/** What the user may say about the data, and the limits that hold whatever is said. */
@Internal
@NullMarked
package io.shiftwatch.data.option;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
