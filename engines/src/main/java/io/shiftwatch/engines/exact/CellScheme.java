package io.shiftwatch.engines.exact;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.engines.process.Gaussian;
import java.util.List;

/** Refines a {@link CellGrid} by doubling, and removes the error of second order by Richardson's extrapolation. */
final class CellScheme extends GridScheme {
    private final double firstCells;

    /** Extrapolation relies on a smooth kernel. Without one the error may fall only as fast as the cells shrink. */
    private final boolean smooth;

    CellScheme(List<RecursionProblem> problems, EngineSettings settings) {
        super(problems, settings, 1e-5);
        StateSpan span = problem.span(problem.rule().limits(), 0);
        smooth = !problem.shifted().isGuarded()
                && problem.shifted().data().breakpoints().isEmpty();
        firstCells = Math.ceil(Math.max(16, 1.5 * problem.steps() * span.width() / span.bulkWidth()));
    }

    @Override
    StateGrid grid(RecursionProblem of, StateSpan span, int level) {
        return CellGrid.of(span, of.kinks().within(span), firstCells, level);
    }

    /** Extrapolation needs the cells halved exactly, so the barrier stays put, far beyond this scheme's goal. */
    @Override
    int depth(int level) {
        return 0;
    }

    @Override
    double nodes(int level) {
        return Math.scalb(firstCells + problem.kinks().states().size(), level);
    }

    @Override
    double entryCost() {
        return problem.shifted().data() instanceof Gaussian ? 60 : 400;
    }

    @Override
    public double ceiling() {
        return 1e16;
    }

    @Override
    public int leastLevels() {
        return 4;
    }

    @Override
    public Estimate estimate(double[] values) {
        if (smooth) {
            return RefinementScheme.lastOfThree(
                    extrapolate(values, 1), extrapolate(values, 2), extrapolate(values, 3), 4);
        }
        // Where a jump falls in its cell changes from level to level, so no one gap can be trusted.
        double error = 0;
        for (int level = 1; level < values.length; level++) {
            error = Math.max(error, Math.scalb(Math.abs(values[level] - values[level - 1]), level - 2));
        }
        return Estimate.numerical(values[3], error);
    }

    private static double extrapolate(double[] values, int level) {
        return values[level] + (values[level] - values[level - 1]) / 3;
    }
}
