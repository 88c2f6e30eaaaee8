/** The fifth step: what a table's rows and columns mean, decided once from its first rows. */
@Internal
@NullMarked
package io.shiftwatch.data.layout;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
