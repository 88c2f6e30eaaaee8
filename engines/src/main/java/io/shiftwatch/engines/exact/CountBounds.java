package io.shiftwatch.engines.exact;

/** Which whole numbers lie inside a band, when an edge may fall on one but for rounding. */
final class CountBounds {
    private static final double ROUNDING = 1e-12;

    private CountBounds() {}

    static double leastInside(double lower, boolean signalsOnEdge) {
        return -mostInside(-lower, signalsOnEdge);
    }

    static double mostInside(double upper, boolean signalsOnEdge) {
        double nearest = Math.rint(upper);
        if (Math.abs(upper - nearest) <= ROUNDING * Math.max(1, Math.abs(nearest))) {
            return signalsOnEdge ? nearest - 1 : nearest;
        }
        return Math.floor(upper);
    }
}
