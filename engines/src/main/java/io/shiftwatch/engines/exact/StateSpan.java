package io.shiftwatch.engines.exact;

import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Thresholds;
import io.shiftwatch.engines.process.Gaussian;
import java.util.List;

/**
 * The states that a grid covers. An end is a limit, beyond which the chart signals, or else a barrier, at which the mass
 * that passes it collects. A barrier is the chart's own floor, or stands so far out that the state almost never gets there.
 *
 * @param bulkLow where the state's ordinary range begins: between {@code low} and here lies only a thin tail
 */
record StateSpan(double low, double high, boolean lowBarrier, boolean highBarrier, double bulkLow, double bulkHigh) {
    private static final double BULK_DEVIATIONS = 7;

    /** Covers what the steps can reach within the limits. A deeper level puts made-up barriers further out. */
    static StateSpan of(List<RecursionStep> steps, Thresholds limits, int level) {
        double floor = steps.get(0).rule().floor();
        double low = Math.max(floor, limits.lower());
        double high = limits.upper();
        double bulkLow = low;
        double bulkHigh = high;
        boolean openBelow = Double.isInfinite(low);
        boolean openAbove = Double.isInfinite(high);
        if (openBelow) {
            bulkLow = far(steps, -1, high, level);
            low = bulkLow - tail(steps, -1, level);
        }
        if (openAbove) {
            bulkHigh = far(steps, 1, openBelow ? Double.NEGATIVE_INFINITY : low, level);
            high = bulkHigh + tail(steps, 1, level);
        }
        return new StateSpan(low, high, openBelow || floor > limits.lower(), openAbove, bulkLow, bulkHigh);
    }

    double width() {
        return high - low;
    }

    double middle() {
        return (low + high) / 2;
    }

    double bulkWidth() {
        return bulkHigh - bulkLow;
    }

    /** Returns the edge of the state's ordinary range on one side, or an infinity if it wanders off. */
    private static double far(List<RecursionStep> steps, int side, double otherEnd, int level) {
        double far = side * otherEnd;
        double margin = 0;
        for (RecursionStep step : steps) {
            Recursion rule = step.rule();
            double deviations = BULK_DEVIATIONS + 0.25 * level;
            far = Math.max(far, side * (rule.carry(rule.start()) + step.drift()));
            if (rule.decay().isPresent()) {
                double decay = rule.decay().getAsDouble();
                far = Math.max(
                        far,
                        decay < 1 ? side * (rule.carry(0) + step.drift()) / (1 - decay) : Double.POSITIVE_INFINITY);
                margin = Math.max(margin, deviations * step.spread() / Math.sqrt(1 - decay * decay));
            } else {
                far = Math.max(far, side * (rule.carry(side * Double.MAX_VALUE) + step.drift()));
                margin = Math.max(margin, deviations * step.spread());
            }
        }
        return side * (far + margin);
    }

    /** Returns how much further than a normal one a single step may go. */
    private static double tail(List<RecursionStep> steps, int side, int level) {
        double tail = 0;
        for (RecursionStep step : steps) {
            if (!(step.data() instanceof Gaussian)) {
                tail = Math.max(tail, step.reach(side, Math.pow(10, -10.0 - level)) - BULK_DEVIATIONS * step.spread());
            }
        }
        return tail;
    }
}
