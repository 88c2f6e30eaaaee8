/** The fourth step: bytes to rows. Each family of formats has a package below this one. */
@Internal
@NullMarked
package io.shiftwatch.data.format;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
