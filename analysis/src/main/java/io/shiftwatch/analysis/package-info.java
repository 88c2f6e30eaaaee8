/** What changed in a finished series, and when. Start from the host's {@code Shiftwatch.analyze}. Samples count from 1. */
@NullMarked
package io.shiftwatch.analysis;

import org.jspecify.annotations.NullMarked;
