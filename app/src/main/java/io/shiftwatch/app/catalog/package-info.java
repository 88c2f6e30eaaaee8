/** The command {@code list}. */
@Internal
@NullMarked
package io.shiftwatch.app.catalog;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
