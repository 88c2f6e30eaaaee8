package io.shiftwatch.charts.gewma;

/** The largest of {@code sign * W(1/k)} over the k in range, where W is a standardized EWMA and the sign is 1 or -1. */
interface PeakSearch {
    /** Tells, quickly, that no {@code |W|} is at the level. It may say false when none is. */
    boolean surelyBelow(double level);

    /** Tells whether {@link #height} is at least the level. */
    boolean reaches(double sign, double level);

    /** Returns the largest value, or 0 before the first sample. */
    double height(double sign);
}
