package io.shiftwatch.engines.changepoint;

import org.jspecify.annotations.Nullable;

/**
 * The likeliest start of a shift.
 *
 * @param index the first sample of the new level
 * @param label that sample's label, if it had one
 * @param deviation the mean deviation from that sample to the latest, weighted by size
 */
public record Change(long index, @Nullable String label, double deviation) {}
