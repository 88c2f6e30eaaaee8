package io.shiftwatch.engines.exact;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Follows a linear recursion on counts forward, sample by sample, until its hazard settles; the tail is then geometric.
 * Each level halves the cells of the {@link CountMass}. {@link CountCycles} have no cells, so their levels are all one.
 */
final class CountScheme implements RefinementScheme {
    private static final double FIRST_CELLS = 400;
    private static final double MOST_CELLS = 300_000;
    private static final int MOST_MEMORIES = 200;

    private final List<RecursionProblem> problems;
    private final RecursionProblem problem;
    private final EngineSettings settings;
    private final double goal;
    private final double countsAcross;
    private final int settlingTime;

    /** About how many samples the chart takes to forget its state by a factor of e. */
    private final int memory;

    private final boolean cyclic;
    private Optional<RunCourse> exact = Optional.empty();

    CountScheme(List<RecursionProblem> problems, EngineSettings settings) {
        this.problems = problems;
        this.problem = problems.get(0);
        this.settings = settings;
        this.cyclic = problems.stream().allMatch(CountCycles::suit);
        this.goal = Math.max(5e-5, settings.tolerance());
        this.countsAcross =
                CountMass.span(problem, 0).width() / Math.abs(problem.rule().gain());
        this.settlingTime = problem.settlingTime(goal / 100);
        double decay = problem.rule().decay().orElseThrow();
        this.memory = (int) Math.min(1e6, 2 + (decay < 1 ? 1 / (1 - decay) : Math.pow(problem.steps() + 1, 2) / 4));
    }

    static boolean suits(RecursionProblem problem) {
        return problem.rule().decay().isPresent() && problem.rule().guardSlope() == 0;
    }

    private double cellsPerCount(int level) {
        return Math.scalb(Math.ceil(Math.max(FIRST_CELLS, 4 * memory) / countsAcross), level);
    }

    @Override
    public boolean isAffordable(int level) {
        double cells = (countsAcross + 2) * cellsPerCount(level);
        return cells <= MOST_CELLS
                && problems.size() * cells * (countsAcross + 20) * (settlingTime + 15.0 * memory) <= MOST_NANOSECONDS;
    }

    @Override
    public Optional<RunCourse> course(int level) {
        if (!cyclic) {
            return follow(problems.stream()
                    .<CountState>map(each -> new CountMass(each, (int) cellsPerCount(level), level))
                    .toList());
        }
        if (exact.isEmpty()) {
            exact = follow(problems.stream().<CountState>map(CountCycles::new).toList());
        }
        return exact;
    }

    private Optional<RunCourse> follow(List<CountState> masses) {
        int sample = 0;
        Hazards before = new Hazards();
        while (problem.isSteady() || sample < problem.changeAt() - 1) {
            double hazard = step(masses, ++sample, false);
            if (hazard == 1) {
                return Optional.empty();
            }
            if (before.settleWith(hazard, sample)) {
                break;
            }
        }
        Hazards after = new Hazards();
        List<Double> alarmed = new ArrayList<>(List.of(0.0));
        double alive = 1;
        double hazard;
        do {
            hazard = step(masses, ++sample, true);
            alarmed.add(alarmed.get(alarmed.size() - 1) + alive * hazard);
            alive *= 1 - hazard;
        } while (!after.settleWith(hazard, sample) && !(alive < goal * hazard / 1e4));
        AbsorbingChain tail = new AbsorbingChain(new double[][] {{1 - hazard}}, new double[] {hazard});
        return Optional.of(
                new RunCourse(alarmed, new double[] {alive}, tail, goal / 10 + before.unsettled + after.unsettled));
    }

    /** Takes one sample, given no signal so far, and returns the probability that it signals. */
    private double step(List<CountState> masses, int sample, boolean shifted) {
        settings.checkCancelled();
        double[] exits = new double[masses.size()];
        for (int i = 0; i < exits.length; i++) {
            exits[i] = masses.get(i).step(sample, shifted);
        }
        double hazard = Vectors.sum(exits);
        for (int i = 0; i < exits.length; i++) {
            // In a CUSUM pair, the runs in which one sum signals are runs in which the other is at its floor.
            if (!masses.get(i).keepAllBut(hazard - exits[i])) {
                return 1;
            }
        }
        return Math.min(1, hazard);
    }

    /** Watches the hazard, once in each span of the chart's memory, until it stops moving. */
    private final class Hazards {
        private int seen;
        private int still;
        private double last = Double.NaN;

        /** The hazard's last relative move, if it had to be taken before it settled. */
        double unsettled;

        boolean settleWith(double hazard, int sample) {
            if (sample < settlingTime || ++seen % memory != 0) {
                return false;
            }
            double move = Math.abs(hazard - last) / hazard;
            last = hazard;
            // With no gap between levels to add to the error, the hazard must settle well within its allowance.
            still = move <= goal / (cyclic ? 1000 : 20) ? still + 1 : 0;
            if (seen / memory >= MOST_MEMORIES) {
                unsettled = hazard == 0 ? 0 : MOST_MEMORIES * move;
                return true;
            }
            return still >= 2;
        }
    }

    @Override
    public double goal() {
        return goal;
    }

    @Override
    public double ceiling() {
        return 1e16;
    }

    @Override
    public int leastLevels() {
        return 3;
    }

    /**
     * Gaps that shrink about fourfold show an error of second order, which extrapolation removes. Otherwise the state's
     * distribution is too lumpy for that, and an error over twice the larger gap has been seen.
     */
    @Override
    public Estimate estimate(double[] values) {
        double first = values[1] - values[0];
        double second = values[2] - values[1];
        return first / second > 3 && first / second < 5.5
                ? Estimate.numerical(values[2] + second / 3, 1.1 * Math.abs(second))
                : Estimate.numerical(values[2], 3 * Math.max(Math.abs(first), Math.abs(second)));
    }
}
