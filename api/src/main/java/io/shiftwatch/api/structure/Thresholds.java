package io.shiftwatch.api.structure;

/** A band that a number must stay inside. As a chart's whole structure: no memory, and the number is the observation. */
public final class Thresholds implements Structure {
    /** The band that nothing leaves. */
    public static final Thresholds NONE = reaching(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private final double lower;
    private final double upper;
    private final boolean signalsOnEdge;

    private Thresholds(double lower, double upper, boolean signalsOnEdge) {
        if (!(lower <= upper)) {
            throw new IllegalArgumentException("A band cannot run from " + lower + " to " + upper);
        }
        this.lower = lower;
        this.upper = upper;
        this.signalsOnEdge = signalsOnEdge;
    }

    /** Signals at or beyond either edge. An edge may be infinite. */
    public static Thresholds reaching(double lower, double upper) {
        return new Thresholds(lower, upper, true);
    }

    /** Signals only beyond an edge. This differs from {@link #reaching} for counts alone. */
    public static Thresholds passing(double lower, double upper) {
        return new Thresholds(lower, upper, false);
    }

    /** Returns the lower edge. */
    public double lower() {
        return lower;
    }

    /** Returns the upper edge. */
    public double upper() {
        return upper;
    }

    /** Tells whether a number exactly on an edge signals. */
    public boolean signalsOnEdge() {
        return signalsOnEdge;
    }

    /** Tells whether the number signals. */
    public boolean signals(double value) {
        return signalsOnEdge ? value <= lower || value >= upper : value < lower || value > upper;
    }
}
