/** Text whose cells are set apart by a separator or by spaces. */
@Internal
@NullMarked
package io.shiftwatch.data.format.text;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
