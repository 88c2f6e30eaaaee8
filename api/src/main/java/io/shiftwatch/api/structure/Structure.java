package io.shiftwatch.api.structure;

/**
 * A chart's rule in a form that an engine can solve. The standard engines know {@link Thresholds}, {@link Recursion},
 * {@link CusumPair} and {@link ZoneAutomaton}. A plugin may define another form, with an engine for it.
 */
public interface Structure {}
