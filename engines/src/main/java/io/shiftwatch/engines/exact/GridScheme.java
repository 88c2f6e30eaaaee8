package io.shiftwatch.engines.exact;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.structure.Thresholds;
import java.util.List;
import java.util.Optional;

/** A scheme that lays a {@link Grid} over the states and solves the dense chain on it. */
abstract class GridScheme implements Scheme {
    private static final int MOST_STATES = 2100;

    final Problem problem;
    private final List<Problem> problems;
    private final EngineSettings settings;
    private final double goal;
    private final int settlingTime;

    GridScheme(List<Problem> problems, EngineSettings settings, double finestGoal) {
        this.problem = problems.get(0);
        this.problems = problems;
        this.settings = settings;
        this.goal = Math.max(finestGoal, settings.tolerance());
        this.settlingTime = problem.settlingTime(goal / 100);
    }

    /** Returns the grid for a span of one of the request's recursions. */
    abstract Grid grid(Problem of, Span span, int level);

    /** Returns the grid for one of the request's recursions within given limits. */
    final Grid grid(Problem of, Thresholds limits, int level) {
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
    public final Optional<Course> course(int level) {
        Model model = problems.size() == 2
                ? new PairModel(problem, problems.get(1), this, level)
                : new RecursionModel(problem, this, level, settlingTime);
        return problem.isSteady() ? model.fromSteadyState() : model.from(problem.changeAt(), settings);
    }
}
