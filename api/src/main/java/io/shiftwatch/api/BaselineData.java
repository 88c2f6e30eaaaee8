package io.shiftwatch.api;

/** What a {@link ProcessFit} is told of a stream while it was in control. */
public final class BaselineData {
    private final int size;
    private final double mean;

    private BaselineData(int size, double mean) {
        this.size = size;
        this.mean = Range.any().check("The mean", mean);
    }

    /** Describes a baseline of {@code size} samples, or with size 0 a mean that the user gave. */
    public static BaselineData of(int size, double mean) {
        if (size < 0) {
            throw new IllegalArgumentException("A baseline cannot have " + size + " samples");
        }
        return new BaselineData(size, mean);
    }

    /** Returns the number of samples, or 0 if the user gave the mean in their place. */
    public int size() {
        return size;
    }

    /** Returns the mean of one observation, in data units. */
    public double mean() {
        return mean;
    }
}
