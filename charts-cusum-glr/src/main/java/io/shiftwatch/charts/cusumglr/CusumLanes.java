package io.shiftwatch.charts.cusumglr;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Lanes;
import io.shiftwatch.api.Sided;

/** Many {@link CusumRun}s. The loop is short and has no branch, so that the JIT compiler vectorises it. */
final class CusumLanes implements Lanes {
    /** So large an allowance holds a sum at 0. */
    private static final double UNWATCHED = 1e200;

    private final InControl inControl;
    private final double upAllowance;
    private final double downAllowance;
    /** The largest sum that does not signal. */
    private final double quiet;

    private final Sided sided;
    private final double start;
    private final double[] upper;
    private final double[] lower;

    CusumLanes(InControl inControl, double allowance, double limit, Sided sided, double start, int count) {
        this.inControl = inControl;
        this.upAllowance = sided.watchesUp() ? allowance : UNWATCHED;
        this.downAllowance = sided.watchesDown() ? allowance : UNWATCHED;
        this.quiet = Math.nextDown(limit);
        this.sided = sided;
        this.start = start;
        this.upper = new double[count];
        this.lower = new double[count];
        for (int lane = 0; lane < count; lane++) {
            reset(lane);
        }
    }

    @Override
    public void advance(double[] values) {
        Lanes.standardize(values, inControl);
        for (int i = 0; i < values.length; i++) {
            double up = upper[i] + (values[i] - upAllowance);
            double down = lower[i] - (values[i] + downAllowance);
            upper[i] = CusumRun.positivePart(up);
            lower[i] = CusumRun.positivePart(down);
            values[i] = Math.max(up, down) - quiet;
        }
    }

    @Override
    public void reset(int lane) {
        upper[lane] = sided.watchesUp() ? start : 0;
        lower[lane] = sided.watchesDown() ? start : 0;
    }

    @Override
    public double[] save(int lane) {
        return new double[] {upper[lane], lower[lane], 0};
    }
}
