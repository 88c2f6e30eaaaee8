/** The first step: what the user has said about the data. */
@Internal
@NullMarked
package io.shiftwatch.data.option;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
