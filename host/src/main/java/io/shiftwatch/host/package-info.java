/** The host as a library. Start from {@link io.shiftwatch.host.Shiftwatch}. */
@NullMarked
package io.shiftwatch.host;

import org.jspecify.annotations.NullMarked;
