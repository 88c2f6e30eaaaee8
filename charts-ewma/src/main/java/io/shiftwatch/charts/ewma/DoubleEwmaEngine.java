package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Limits;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.RunLength;
import java.util.Optional;

/**
 * Solves the double EWMA's integral equation, whose state is its last two values. It follows their joint density on
 * ever finer grids. Each gains digits, so the gap between the last two bounds the error with room to spare.
 */
final class DoubleEwmaEngine implements ArlEngine {
    private static final String ID = "double-ewma";
    private static final double FINEST = 1e-10;
    private static final double CEILING = 1e10;
    private static final int MOST_LEVELS = 4;
    private static final double REFINEMENT = 1.15;

    // The most that takes a few seconds: the grid's width in steps, and that times the chart's memory.
    private static final double MOST_STEPS = 250;
    private static final double MOST_WORK = 15_000;
    private static final double MOST_WORK_ON_EXACT_LIMITS = 1200;

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String summary() {
        return "Solves the run length's integral equation in two dimensions, for a multi-ewma of two stages on normal data.";
    }

    @Override
    public Kind kind() {
        return Kind.EXACT;
    }

    @Override
    public boolean isQuick() {
        return false;
    }

    private static Optional<TwoStages> stages(ArlRequest request) {
        return request.chart() instanceof MultiEwma chart ? chart.twoStages() : Optional.empty();
    }

    @Override
    public Optional<String> refusal(ArlRequest request) {
        TwoStages chart = stages(request).orElse(null);
        if (chart == null) {
            return Optional.of("it needs a multi-ewma with two weights below 1, and no match");
        }
        if (!request.processSpec().id().equals("normal")
                || request.process().distribution(request.shift()).isEmpty()) {
            return Optional.of("it needs the normal process");
        }
        if (request.changePoint()) {
            return Optional.of("the change-point estimate depends on the whole run, which only simulation follows");
        }
        DoubleEwmaProblem problem = DoubleEwmaProblem.of(chart, request);
        double steps = problem.steps(problem.limitingSd());
        boolean moving = chart.limits() == Limits.EXACT && !request.steadyState();
        return steps <= MOST_STEPS
                        && Math.max(10, steps) * chart.memory() <= (moving ? MOST_WORK_ON_EXACT_LIMITS : MOST_WORK)
                ? Optional.empty()
                : Optional.of(
                        "with weights so small, the statistic moves in steps too short for the range that it covers");
    }

    @Override
    public RunLength compute(ArlRequest request, EngineSettings settings) {
        DoubleEwmaProblem problem = DoubleEwmaProblem.of(stages(request).orElseThrow(), request);
        double goal = Math.max(FINEST, settings.tolerance());
        double share = Math.min(1e-4, goal / 10);
        double density = 1.2 - 0.06 * Math.log10(goal);
        Hazards coarse = null;
        for (int level = 1; ; level++, density *= REFINEMENT) {
            Hazards fine = problem.solve(density, share, settings).orElse(null);
            if (fine == null) {
                return RunLength.builder(ID, Estimate.unknown(ErrorKind.NUMERICAL))
                        .warning("The " + ID
                                + " engine found no answer: the chart alarms before the shift, or never settles.")
                        .build();
            }
            if (fine.mean() > 2 * CEILING) {
                return outOfReach(request);
            }
            if (coarse != null) {
                boolean met = Math.abs(fine.mean() - coarse.mean()) <= goal / 2 * fine.mean();
                if (met || level == MOST_LEVELS) {
                    RunLength.Builder result =
                            result(request, coarse, fine, 3 * share + StageStep.NEGLECTED * fine.mean());
                    return (met
                                    ? result
                                    : result.warning("The " + ID
                                            + " engine stopped short of its goal, a relative error of "
                                            + Numbers.exact(goal) + ". The error given is the one that it reached."))
                            .build();
                }
            }
            coarse = fine;
        }
    }

    /** Adds to the gap between two grids the relative error that both share. */
    private static RunLength.Builder result(ArlRequest request, Hazards coarse, Hazards fine, double shared) {
        double relative = shared + Math.abs(coarse.mean() / fine.mean() - 1);
        RunLength.Builder result = RunLength.builder(ID, Estimate.numerical(fine.mean(), relative * fine.mean()))
                .sd(Estimate.numerical(fine.sd(), Math.abs(fine.sd() - coarse.sd()) + 2 * relative * fine.mean()));
        for (double p : request.quantiles()) {
            double samples = fine.quantile(p);
            double slack = Math.min(relative, 0.5) * Math.min(p, 1 - p);
            double error = Math.max(
                    fine.quantile(p + slack) - fine.quantile(p - slack), Math.abs(samples - coarse.quantile(p)));
            result.quantile(p, Estimate.numerical(samples, Math.max(error, Math.floor(relative * samples))));
        }
        request.within().ifPresent(samples -> {
            double chance = fine.probabilityBy(samples);
            double neglected = StageStep.NEGLECTED * Math.min((double) samples, fine.mean());
            result.alarmProbability(Estimate.numerical(
                    chance, Math.abs(chance - coarse.probabilityBy(samples)) + relative * chance + neglected));
        });
        return result;
    }

    private static RunLength outOfReach(ArlRequest request) {
        Estimate unknown = Estimate.unknown(ErrorKind.NUMERICAL);
        RunLength.Builder result = RunLength.builder(ID, Estimate.boundedBelow(CEILING, ErrorKind.NUMERICAL))
                .warning("The ARL is too large to compute: it is at least " + Numbers.exact(CEILING) + " samples.");
        request.quantiles().forEach(probability -> result.quantile(probability, unknown));
        request.within().ifPresent(samples -> result.alarmProbability(unknown));
        return result.build();
    }
}
