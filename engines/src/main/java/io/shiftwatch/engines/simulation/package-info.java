/** Run lengths and design by simulation, for any chart on any process. */
@Internal
@NullMarked
package io.shiftwatch.engines.simulation;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
