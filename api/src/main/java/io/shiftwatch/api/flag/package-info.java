/**
 * Options declared once, for every front end that takes them: the command line, config files and the Flink job.
 */
@Internal
@NullMarked
package io.shiftwatch.api.flag;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
