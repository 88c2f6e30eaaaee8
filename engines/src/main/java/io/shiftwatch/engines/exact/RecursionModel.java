package io.shiftwatch.engines.exact;

import io.shiftwatch.api.EngineSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A chart whose state is one number. While its limits vary, the mass moves from each sample's grid to the next. */
final class RecursionModel implements Model {
    private final Problem problem;
    private final Scheme scheme;
    private final int level;
    private final EngineSettings settings;
    private final Grid grid;

    RecursionModel(Problem problem, Scheme scheme, int level, EngineSettings settings) {
        this.problem = problem;
        this.scheme = scheme;
        this.level = level;
        this.settings = settings;
        this.grid = scheme.grid(problem, problem.span(problem.rule().limits(), level), level);
    }

    @Override
    public Course fromStart() {
        Step step = problem.shifted();
        double negligible = scheme.goal(settings) / 100;
        int settled = problem.settlingTime(negligible);
        List<Double> alarmed = new ArrayList<>(List.of(0.0));
        Grid current = gridAt(1, settled);
        double[] mass = new double[current.size()];
        double first = current.fill(step, step.rule().start(), mass);
        Vectors.scaleTo(mass, 1 - first);
        alarmed.add(first);
        Chain chain = shifted();
        // Once even the longest-lived state could add nothing that counts, the rest of the way is not worth following.
        double longest = settled == 1
                ? 0
                : Arrays.stream(chain.gather(Vectors.ones(grid.size()))).max().orElseThrow();
        double slack = !problem.limitsVary() ? 0 : Problem.SENSITIVITY * negligible;
        for (int sample = 2; sample <= settled; sample++) {
            settings.checkCancelled();
            if (Vectors.sum(mass) * (longest + settled) < negligible) {
                settled = sample;
            }
            Grid next = gridAt(sample, settled);
            mass = next.receive(step, current, mass);
            current = next;
            alarmed.add(Math.max(alarmed.get(sample - 1), 1 - Vectors.sum(mass)));
        }
        return new Course(alarmed, mass, chain, slack);
    }

    private Grid gridAt(int sample, int settled) {
        return sample >= settled
                ? grid
                : scheme.grid(problem, problem.span(problem.rule().limitsAt(sample), level), level);
    }

    @Override
    public Chain shifted() {
        return grid.chain(problem.shifted());
    }

    @Override
    public Chain inControl() {
        return grid.chain(problem.inControl());
    }
}
