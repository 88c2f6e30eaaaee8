package io.shiftwatch.engines.exact;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.engines.process.Gaussian;

/** Refines a {@link NystromGrid}. Each level gains digits, so the gap to the last one bounds the error with room to spare. */
final class NystromScheme implements Scheme {
    private final double steps;
    private final double extraNodes;

    NystromScheme(Problem problem, EngineSettings settings) {
        steps = problem.steps();
        extraNodes = -Math.log10(settings.tolerance()) - 3;
    }

    static boolean suits(Problem problem) {
        return problem.shifted().data() instanceof Gaussian
                && !problem.shifted().isGuarded();
    }

    @Override
    public Grid grid(Problem problem, Span span, int level) {
        return new NystromGrid(span, GaussLegendre.of((int) nodes(problem, level)));
    }

    @Override
    public double nodes(Problem problem, int level) {
        double first = Math.max(4, (1.25 + 0.03 * extraNodes) * steps + 2 + 0.5 * extraNodes);
        return Math.ceil(first * Math.pow(1.12, level)) + 2 * level;
    }

    @Override
    public double entryCost() {
        return 6;
    }

    @Override
    public double goal(EngineSettings settings) {
        return settings.tolerance();
    }

    @Override
    public double ceiling() {
        return 1e100;
    }

    @Override
    public int leastLevels() {
        return 2;
    }

    @Override
    public Estimate estimate(double[] values) {
        double last = values[values.length - 1];
        return Estimate.numerical(last, Math.abs(last - values[values.length - 2]));
    }

    /**
     * Two levels can agree by chance, but a defect, the worst of many rows, is never small by chance. Over 20,000 random
     * charts the next level's error stayed below a fiftieth of it.
     */
    @Override
    public double doubt(double defect) {
        return defect / 10;
    }
}
