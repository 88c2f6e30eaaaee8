package io.shiftwatch.engines.exact;

import io.shiftwatch.api.Distribution;

/** A chart whose state is one number. While its limits vary, the mass moves from each sample's grid to the next. */
final class RecursionModel extends GridModel {
    private final RecursionProblem problem;
    private final GridScheme scheme;
    private final int level;
    private final int settlingTime;
    private final StateGrid settled;
    private StateGrid current;
    private double firstExit;

    RecursionModel(RecursionProblem problem, GridScheme scheme, int level, int settlingTime) {
        this.problem = problem;
        this.scheme = scheme;
        this.level = level;
        this.settlingTime = settlingTime;
        this.settled = scheme.grid(problem, problem.rule().limits(), level);
        this.current = settled;
    }

    @Override
    AbsorbingChain chain(boolean shifted) {
        return settled.chain(problem.step(shifted));
    }

    @Override
    int opening() {
        return settlingTime;
    }

    @Override
    double[] first(boolean shifted) {
        current = gridAt(1, settlingTime == 1);
        double[] mass = new double[current.size()];
        firstExit = current.fill(problem.step(shifted), problem.rule().start(), mass);
        Vectors.scaleTo(mass, 1 - firstExit);
        return mass;
    }

    @Override
    double firstExit() {
        return firstExit;
    }

    @Override
    double[] next(int sample, boolean last, boolean shifted, double[] mass) {
        StateGrid source = current;
        current = gridAt(sample, last);
        return current.receive(problem.step(shifted), source, mass);
    }

    @Override
    double[] through(Distribution data, int sample, double[] mass) {
        StateGrid source = current;
        current = gridAt(sample, sample >= settlingTime);
        return current.receive(new RecursionStep(problem.rule(), data), source, mass);
    }

    @Override
    double slack() {
        return problem.limitsVary() ? RecursionProblem.SENSITIVITY * scheme.goal() / 100 : 0;
    }

    private StateGrid gridAt(int sample, boolean last) {
        return last ? settled : scheme.grid(problem, problem.rule().limitsAt(sample), level);
    }
}
