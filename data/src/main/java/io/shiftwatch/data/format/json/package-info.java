/** JSON Lines, arrays of objects, and the answers of Prometheus. */
@Internal
@NullMarked
package io.shiftwatch.data.format.json;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
