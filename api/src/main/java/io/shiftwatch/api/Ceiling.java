package io.shiftwatch.api;

/** Why a chart's in-control ARL cannot be made as long as one likes by raising its limit. */
public final class Ceiling {
    private final String reason;
    private final boolean peak;

    private Ceiling(String reason, boolean peak) {
        this.reason = reason;
        this.peak = peak;
    }

    /** Says that the ARL levels off. The reason follows "because", as "rule 2 ignores the limit" does. */
    public static Ceiling plateau(String reason) {
        return new Ceiling(reason, false);
    }

    /**
     * Says that the ARL rises to a peak and then falls. A design takes the least limit that reaches its target. Too large
     * an estimate of the sd may shorten such a chart's runs, so it has no guarantee over baselines.
     */
    public static Ceiling peak(String reason) {
        return new Ceiling(reason, true);
    }

    /** Returns the clause for the user. */
    public String reason() {
        return reason;
    }

    /** Tells whether the ARL falls again. */
    public boolean isPeak() {
        return peak;
    }
}
