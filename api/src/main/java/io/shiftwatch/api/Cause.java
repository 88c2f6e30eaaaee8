package io.shiftwatch.api;

/** Why a sample signalled, where that is more than a statistic beyond its limit. */
public final class Cause {
    private final AlarmKind kind;
    private final String reason;
    private final long samples;

    private Cause(AlarmKind kind, String reason, long samples) {
        this.kind = kind;
        this.reason = reason;
        this.samples = samples;
    }

    /**
     * Returns a cause.
     *
     * @param reason a clause for the user, such as "9 samples in a row above the centre"
     * @param samples how many of the latest samples make it, from 1; the alarm dates the change to the first of them
     */
    public static Cause of(AlarmKind kind, String reason, long samples) {
        if (samples < 1) {
            throw new IllegalArgumentException("A cause spans at least 1 sample, not " + samples);
        }
        return new Cause(kind, reason, samples);
    }

    /** Returns what the alarm is about. */
    public AlarmKind kind() {
        return kind;
    }

    /** Returns the clause for the user. */
    public String reason() {
        return reason;
    }

    /** Returns how many of the latest samples make it. */
    public long samples() {
        return samples;
    }

    @Override
    public String toString() {
        return kind.id() + ": " + reason;
    }
}
