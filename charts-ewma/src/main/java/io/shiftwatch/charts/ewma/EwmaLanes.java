package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Lanes;
import io.shiftwatch.api.Sided;

/** Many {@link EwmaRun}s whose limits stay put. The loops have no branch, so that the JIT compiler vectorises them. */
final class EwmaLanes implements Lanes {
    private final InControl inControl;
    private final Sided sided;
    private final double decay;
    private final double variance;
    /** The largest sum that does not signal, to the last bit. */
    private final double quiet;

    private final double[] sums;

    EwmaLanes(InControl inControl, LimitBand band, double decay, double variance, int count) {
        this.inControl = inControl;
        this.sided = band.sided();
        this.decay = decay;
        this.variance = variance;
        this.sums = new double[count];
        double width = Math.sqrt(variance);
        double sum = Math.nextUp(band.limit() * width);
        while (sum / width >= band.limit()) {
            sum = Math.nextDown(sum);
        }
        this.quiet = sum;
    }

    @Override
    public void advance(double[] values) {
        Lanes.standardize(values, inControl);
        if (sided == Sided.TWO) {
            for (int i = 0; i < values.length; i++) {
                double sum = decay * sums[i] + values[i];
                sums[i] = sum;
                values[i] = Math.abs(sum) - quiet;
            }
        } else {
            double sign = sided.watchesUp() ? 1 : -1;
            for (int i = 0; i < values.length; i++) {
                double sum = decay * sums[i] + values[i];
                sums[i] = sum;
                values[i] = sign * sum - quiet;
            }
        }
    }

    @Override
    public void reset(int lane) {
        sums[lane] = 0;
    }

    @Override
    public double[] save(int lane) {
        return new double[] {sums[lane], variance, 0};
    }
}
