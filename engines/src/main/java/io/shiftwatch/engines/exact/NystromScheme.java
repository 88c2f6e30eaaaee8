package io.shiftwatch.engines.exact;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.engines.process.Gaussian;
import java.util.List;

/** Refines a {@link NystromGrid}. Each level gains digits, so the gap to the last one bounds the error with room to spare. */
final class NystromScheme extends GridScheme {
    private final double firstNodes;

    NystromScheme(List<RecursionProblem> problems, EngineSettings settings) {
        super(problems, settings, 0);
        // Fitted so that the first two levels usually meet the goal.
        double digits = -Math.log10(goal());
        firstNodes = Math.max(4, (0.68 + 0.05 * digits) * problem.steps() + 1.6 + 0.42 * digits);
    }

    static boolean suits(RecursionProblem problem) {
        return problem.shifted().data() instanceof Gaussian
                && !problem.shifted().isGuarded()
                && problem.kinks().states().isEmpty();
    }

    @Override
    StateGrid grid(RecursionProblem of, StateSpan span, int level) {
        return new NystromGrid(span, StretchedRule.of((int) nodes(level)));
    }

    @Override
    double nodes(int level) {
        return Math.floor(Math.ceil(firstNodes) * (1 + 0.04 * level * level)) + 2 * level;
    }

    @Override
    double entryCost() {
        return 6;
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
        return Estimate.numerical(values[1], Math.abs(values[1] - values[0]));
    }

    /**
     * Two levels can agree by chance, but a defect, the worst of many rows, is never small by chance. With this added, the
     * reported error covers the true one in every case of the random sweeps that the tests make.
     */
    @Override
    public double doubt(double defect) {
        return defect;
    }
}
