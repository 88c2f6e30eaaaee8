package io.shiftwatch.engines.exact;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;

/** Refines a {@link CellGrid} by doubling, and removes the error of second order by Richardson's extrapolation. */
final class CellScheme implements Scheme {
    private static final double FINEST_GOAL = 1e-5;

    private final double firstCells;

    CellScheme(Problem problem) {
        double steps = problem.steps()
                * problem.span(problem.rule().limits(), 0).width()
                / problem.span(problem.rule().limits(), 0).bulkWidth();
        firstCells = Math.ceil(Math.max(16, 1.5 * steps));
    }

    @Override
    public Grid grid(Problem problem, Span span, int level) {
        return new CellGrid(span, (int) nodes(problem, level));
    }

    @Override
    public double nodes(Problem problem, int level) {
        return Math.scalb(firstCells, level);
    }

    @Override
    public double entryCost() {
        return 30;
    }

    @Override
    public double goal(EngineSettings settings) {
        return Math.max(FINEST_GOAL, settings.tolerance());
    }

    @Override
    public double ceiling() {
        return 1e16;
    }

    @Override
    public int leastLevels() {
        return 4;
    }

    /** Two extrapolations can agree by chance, so the gap before theirs counts too, at the rate that it should shrink. */
    @Override
    public Estimate estimate(double[] values) {
        int last = values.length - 1;
        double best = extrapolate(values, last);
        double before = extrapolate(values, last - 1);
        return Estimate.numerical(
                best, Math.max(Math.abs(best - before), Math.abs(before - extrapolate(values, last - 2)) / 4));
    }

    private static double extrapolate(double[] values, int level) {
        return values[level] + (values[level] - values[level - 1]) / 3;
    }
}
