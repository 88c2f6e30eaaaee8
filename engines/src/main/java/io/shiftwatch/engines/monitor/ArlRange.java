package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.RunLength;

/** Where the true in-control ARL lies for the central {@link #share()} of baselines like a monitor's own. */
public final class ArlRange {
    static final double TAIL = 0.05;

    private final RunLength low;
    private final RunLength high;

    ArlRange(RunLength low, RunLength high) {
        this.low = low;
        this.high = high;
    }

    /** Returns the share of baselines that the range covers. As many fall below it as above. */
    public double share() {
        return 1 - 2 * TAIL;
    }

    /** Returns the lower end, in samples. */
    public Estimate low() {
        return low.arl();
    }

    /** Returns the upper end, in samples. It has only a lower bound if it is too long to find quickly. */
    public Estimate high() {
        return high.arl();
    }

    @Override
    public String toString() {
        return low() + " to " + high();
    }
}
