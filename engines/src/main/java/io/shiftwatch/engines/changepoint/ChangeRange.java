package io.shiftwatch.engines.changepoint;

import org.jspecify.annotations.Nullable;

/**
 * The ends of a confidence set for the first sample of a new level.
 *
 * @param first the earliest sample
 * @param firstLabel its label, if it had one
 * @param last the latest sample
 * @param lastLabel its label, if it had one
 */
public record ChangeRange(
        long first,
        @Nullable String firstLabel,
        long last,
        @Nullable String lastLabel) {}
