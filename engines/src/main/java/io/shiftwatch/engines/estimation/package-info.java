/**
 * Run lengths of a chart whose mean and standard deviation come from a baseline. A baseline is summed up by two numbers: the error u of its mean, in true standard deviations of a sample, and the ratio r of its standard deviation to the true one. Any engine gives the run length for one (u, r); this package combines them.
 */
@Internal
@NullMarked
package io.shiftwatch.engines.estimation;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
