/** Reads a file to labelled samples, as the command line does. Start at {@link io.shiftwatch.data.DataFile}. */
@NullMarked
package io.shiftwatch.data;

import org.jspecify.annotations.NullMarked;
