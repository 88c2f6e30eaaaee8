package io.shiftwatch.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a chart takes the unshifted process to be: the mean and standard deviation of one observation, in data units. */
public final class InControl {
    /** Mean 0 and standard deviation 1. */
    public static final InControl STANDARD = new InControl(0, 1);

    private static final Range POSITIVE = Range.above(0);

    private final double mean;
    private final double sd;

    private InControl(double mean, double sd) {
        this.mean = mean;
        this.sd = sd;
    }

    /** Returns the in-control state with a finite mean and a positive standard deviation. */
    public static InControl of(double mean, double sd) {
        return new InControl(Range.any().check("The mean", mean), POSITIVE.check("The standard deviation", sd));
    }

    /** Returns the mean of one observation. */
    public double mean() {
        return mean;
    }

    /** Returns the standard deviation of one observation. */
    public double sd() {
        return sd;
    }

    /**
     * Returns {@code (value - mean) / sd}. It refuses a sample that would poison a chart's state (NaN, infinite or more
     * than 1e100 standard deviations out, or a size that is not positive), so call this or {@link #standardize} before
     * changing any.
     */
    public double deviation(double value, double size) {
        double deviation = (value - mean) / sd;
        if (!(Math.abs(deviation) <= 1e100 && size >= 1e-100 && size <= 1e100)) {
            throw unusable(value, size);
        }
        return deviation;
    }

    /** Returns {@code (value - mean) / (sd / sqrt(size))}, with the checks of {@link #deviation}. */
    public double standardize(double value, double size) {
        double deviation = deviation(value, size);
        return size == 1 ? deviation : deviation * Math.sqrt(size);
    }

    private static ShiftwatchException unusable(double value, double size) {
        return ShiftwatchException.badInput(
                "A chart cannot take the value " + Numbers.exact(value) + " with size " + Numbers.exact(size)
                        + ": it needs a number within 1e100 standard deviations of the mean, and a positive size.");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InControl that
                && Double.compare(mean, that.mean) == 0
                && Double.compare(sd, that.sd) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(mean, sd);
    }

    @Override
    public String toString() {
        return "mean " + Numbers.exact(mean) + ", sd " + Numbers.exact(sd);
    }
}
