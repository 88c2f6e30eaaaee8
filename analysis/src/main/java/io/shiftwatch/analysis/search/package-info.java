/** Splits a series into straight pieces. It knows numbers alone: no labels, seasons or plugins. */
@Internal
@NullMarked
package io.shiftwatch.analysis.search;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
