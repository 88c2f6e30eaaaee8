/**
 * The engines that solve for a run length. {@code integral} and {@code markov} differ only in the {@code StateGrid} that
 * turns a chart's state space into a finite {@code AbsorbingChain}; every measure is then read from the chain in one way.
 */
@Internal
@NullMarked
package io.shiftwatch.engines.exact;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
