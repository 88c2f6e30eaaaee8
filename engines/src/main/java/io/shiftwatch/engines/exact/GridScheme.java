package io.shiftwatch.engines.exact;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.structure.Thresholds;
import java.util.List;
import java.util.Optional;

/** A scheme that lays a {@link StateGrid} over the states and solves the dense chain on it. */
abstract class GridScheme implements RefinementScheme {
    private static final int MOST_STATES = 2100;

    final RecursionProblem problem;
    private final List<RecursionProblem> problems;
    private final EngineSettings settings;
    private final double goal;
    private final int settlingTime;

    GridScheme(List<RecursionProblem> problems, EngineSettings settings, double finestGoal) {
        this.problem = problems.get(0);
        this.problems = problems;
        this.settings = settings;
        this.goal = Math.max(finestGoal, settings.tolerance());
        this.settlingTime = problem.settlingTime(goal / 100);
    }

    /** Returns the grid for a span of one of the request's recursions. */
    abstract StateGrid grid(RecursionProblem of, StateSpan span, int level);

    /** Returns the grid for one of the request's recursions within given limits. */
    final StateGrid grid(RecursionProblem of, Thresholds limits, int level) {
        return grid(of, of.span(limits, depth(level)), level);
    }

    /** Returns how far out a level puts a made-up barrier. Moving it lets the gap between levels show what it costs. */
    int depth(int level) {
        return level;
    }

    /** Returns about how many nodes a level has. */
    abstract double nodes(int level);

    /** Returns about how many nanoseconds one entry of a row takes. */
    abstract double entryCost();

    @Override
    public final double goal() {
        return goal;
    }

    @Override
    public final boolean isAffordable(int level) {
        double nodes = problems.size() * nodes(level);
        return nodes <= MOST_STATES && nodes * nodes * (settlingTime * entryCost() + nodes / 10) <= MOST_NANOSECONDS;
    }

    @Override
    public final Optional<RunCourse> course(int level) {
        GridModel model = problems.size() == 2
                ? new PairModel(problem, problems.get(1), this, level)
                : new RecursionModel(problem, this, level, settlingTime);
        if (problem.drift().isPresent()) {
            double cost = problems.size() * nodes(level) * nodes(level) * entryCost();
            return model.drifting(problem.changeAt(), problem.drift().get(), cost, goal / 10, settings);
        }
        return problem.isSteady() ? model.fromSteadyState() : model.from(problem.changeAt(), settings);
    }
}
