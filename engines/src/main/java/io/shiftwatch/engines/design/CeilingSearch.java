package io.shiftwatch.engines.design;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Finds how far up to search for the limit of a chart whose ARL levels off, or rises to a peak and falls. */
final class CeilingSearch {
    /** The limits tried, as multiples of the first. */
    private static final double[] RUNGS = {0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4, 8};

    private CeilingSearch() {}

    /** Returns the highest limit worth trying where the ARL never falls. */
    static double plateau(double first) {
        return first * RUNGS[RUNGS.length - 1];
    }

    /**
     * Returns a limit up to which the ARL crosses its target only on the way up: one that reaches it, or else the peak.
     *
     * @param excess gives {@code log(ARL / target)} at a limit
     * @param margin by how much a rough excess must pass 0 to be believed
     */
    static double peak(DoubleUnaryOperator excess, double first, double margin) {
        int best = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (int rung = 0; rung < RUNGS.length; rung++) {
            double height = excess.applyAsDouble(first * RUNGS[rung]);
            if (height > margin) {
                return first * RUNGS[rung];
            }
            if (height > highest) {
                best = rung;
                highest = height;
            }
        }
        SearchInterval around = new SearchInterval(
                first * RUNGS[Math.max(0, best - 1)],
                first * RUNGS[Math.min(RUNGS.length - 1, best + 1)],
                first * RUNGS[best]);
        return new BrentOptimizer(1e-10, first * Math.max(1e-4, margin / 10))
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(limit -> Math.min(1000, excess.applyAsDouble(limit))),
                        GoalType.MAXIMIZE,
                        around)
                .getPoint();
    }
}
