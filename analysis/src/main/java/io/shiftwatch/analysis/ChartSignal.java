package io.shiftwatch.analysis;

/** A sample at which a rule of a stage's chart fired. Immutable. */
public final class ChartSignal {
    private final int index;
    private final String reason;

    ChartSignal(int index, String reason) {
        this.index = index;
        this.reason = reason;
    }

    /** Returns the sample. */
    public int index() {
        return index;
    }

    /** Returns the rule, as a clause. */
    public String reason() {
        return reason;
    }
}
