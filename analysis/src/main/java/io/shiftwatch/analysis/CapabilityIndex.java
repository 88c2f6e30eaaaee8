package io.shiftwatch.analysis;

/** An index of capability, with its confidence interval. Immutable. */
public final class CapabilityIndex {
    private final double value;
    private final double low;
    private final double high;

    CapabilityIndex(double value, double low, double high) {
        this.value = value;
        this.low = low;
        this.high = high;
    }

    /** Returns the estimate. */
    public double value() {
        return value;
    }

    /** Returns the lower end of its interval. */
    public double low() {
        return low;
    }

    /** Returns the upper end. */
    public double high() {
        return high;
    }
}
