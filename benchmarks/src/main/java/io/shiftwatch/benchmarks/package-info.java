/** Benchmarks of the public paths, and the table that sets them beside their peers. */
@NullMarked
package io.shiftwatch.benchmarks;

import org.jspecify.annotations.NullMarked;
