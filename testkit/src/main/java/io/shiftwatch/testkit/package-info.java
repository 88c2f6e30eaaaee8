/**
 * JUnit 5 tests that a plugin's author inherits: {@link io.shiftwatch.testkit.ChartContract},
 * {@link io.shiftwatch.testkit.ProcessContract} and {@link io.shiftwatch.testkit.EngineContract}. All their data are
 * seeded, so a failure repeats.
 */
@NullMarked
package io.shiftwatch.testkit;

import org.jspecify.annotations.NullMarked;
