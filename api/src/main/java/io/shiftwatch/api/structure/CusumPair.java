package io.shiftwatch.api.structure;

/**
 * A two-sided CUSUM. With {@code z = (x - mean) / sd}, the sums {@code max(0, U + z - k)} and {@code max(0, L - z - k)}
 * both begin at {@code start}, and the chart signals when either reaches {@code h}.
 */
public final class CusumPair implements Structure {
    private final double mean;
    private final double sd;
    private final double allowance;
    private final double decisionInterval;
    private final double start;

    private CusumPair(double mean, double sd, double allowance, double decisionInterval, double start) {
        if (!(Double.isFinite(mean) && sd > 0 && allowance >= 0 && start >= 0 && start <= decisionInterval)) {
            throw new IllegalArgumentException("A CUSUM pair needs sd > 0, k >= 0 and a start from 0 to h");
        }
        this.mean = mean;
        this.sd = sd;
        this.allowance = allowance;
        this.decisionInterval = decisionInterval;
        this.start = start;
    }

    /** Describes a pair. The last three arguments (k, h and both sums' start) are in standard deviations. */
    public static CusumPair of(double mean, double sd, double allowance, double decisionInterval, double start) {
        return new CusumPair(mean, sd, allowance, decisionInterval, start);
    }

    /** Returns k, in standard deviations. */
    public double allowance() {
        return allowance;
    }

    /** Returns h, in standard deviations. */
    public double decisionInterval() {
        return decisionInterval;
    }

    /** Returns the value that both sums begin at, in standard deviations. */
    public double start() {
        return start;
    }

    /** Returns the one-sided chart that watches for a rise. */
    public Recursion upper() {
        return half(1);
    }

    /** Returns the one-sided chart that watches for a fall; its sum is positive too. */
    public Recursion lower() {
        return half(-1);
    }

    private Recursion half(int sign) {
        return Recursion.linear(1, sign / sd, -sign * mean / sd - allowance)
                .start(start)
                .floor(0)
                .limits(Thresholds.reaching(Double.NEGATIVE_INFINITY, decisionInterval))
                .build();
    }
}
