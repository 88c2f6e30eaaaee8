/** The last step: rows and their layout become the samples of one stream or many. */
@Internal
@NullMarked
package io.shiftwatch.data.sample;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
