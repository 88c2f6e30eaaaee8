package io.shiftwatch.engines.baseline;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ShiftwatchException;

/**
 * Estimates a baseline from single observations in constant memory. The standard deviation is the mean of
 * {@code |x[i] - x[i-1]|} divided by {@code d2 = 2 / sqrt(pi)}, which a shift inside the baseline barely inflates.
 */
@Internal
public final class MovingRange implements Estimator {
    private static final double D2 = 2 / Math.sqrt(Math.PI);

    /** Values that differ by no more than this many units in the last place differ by rounding alone. */
    private static final int ROUNDING = 2;

    private int count;
    private double first;
    private double previous;
    // Summing offsets from the first value keeps the digits of data that vary little around a large mean.
    private double offsets;
    private double ranges;

    @Override
    public void add(double value) {
        if (count == 0) {
            first = value;
        } else {
            offsets += value - first;
            ranges += Math.abs(value - previous);
        }
        previous = value;
        count++;
    }

    @Override
    public Baseline estimate() {
        double mean = first + offsets / count;
        double sd = ranges / (count - 1) / D2;
        if (!Double.isFinite(mean) || !Double.isFinite(sd)) {
            throw ShiftwatchException.badInput("The baseline's values are too large to add up. Use a larger unit.");
        }
        if (sd <= ROUNDING * Math.ulp(mean)) {
            throw ShiftwatchException.badInput("The baseline does not vary: its " + count + " samples are all "
                    + Numbers.significant(mean, 12) + ". Use a longer baseline, or give the mean and sd.");
        }
        return new Baseline(count, InControl.of(mean, sd), "moving-range", null);
    }
}
