package io.shiftwatch.engines.exact;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.RunLength;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** One request solved at ever finer levels, until the error meets the goal or a finer level would take too long. */
final class Refinement {
    private static final int MOST_LEVELS = 12;

    private final ArlRequest request;
    private final RefinementScheme scheme;
    private final EngineSettings settings;
    private final List<RunLengthMeasures> solutions = new ArrayList<>();

    Refinement(ArlRequest request, RefinementScheme scheme, EngineSettings settings) {
        this.request = request;
        this.scheme = scheme;
        this.settings = settings;
    }

    RunLength solve(String engine) {
        double goal = scheme.goal();
        for (int level = 0;
                level < MOST_LEVELS && (level < scheme.leastLevels() || scheme.isAffordable(level));
                level++) {
            settings.checkCancelled();
            Optional<RunCourse> course = scheme.course(level);
            if (course.isEmpty()) {
                return failed(
                        engine,
                        request.departure().drift() != 0
                                ? "The " + engine + " engine " + DriftCourse.TOO_LONG
                                : "The " + engine
                                        + " engine found no state for the shift to begin from: in control, the chart always alarms first or never settles.");
            }
            solutions.add(new RunLengthMeasures(course.get(), request, settings));
            if (solutions.size() >= scheme.leastLevels()) {
                if (isBeyondCeiling(level) && isBeyondCeiling(level - 1)) {
                    return RunLengthMeasures.outOfReach(engine, scheme.ceiling(), request);
                }
                if (relativeError() <= goal) {
                    return result(engine).build();
                }
            }
        }
        double reached = relativeError();
        if (!(reached < 0.5)) {
            return failed(engine, "The " + engine + " engine did not converge on this chart and process.");
        }
        return result(engine)
                .warning("The " + engine + " engine stopped short of its goal, a relative error of "
                        + Numbers.exact(goal)
                        + ". The error given is the one that it reached. A looser tolerance avoids this warning.")
                .build();
    }

    private boolean isBeyondCeiling(int level) {
        return solutions.get(level).values[RunLengthMeasures.ARL] > 10 * scheme.ceiling();
    }

    private static RunLength failed(String engine, String why) {
        return RunLength.builder(engine, Estimate.unknown(ErrorKind.NUMERICAL))
                .warning(why)
                .build();
    }

    private double relativeError() {
        Estimate arl = arl();
        return arl.isKnown() ? arl.error().orElseThrow() / arl.value() : Double.POSITIVE_INFINITY;
    }

    private Estimate arl() {
        return measure(RunLengthMeasures.ARL, 1, Double.POSITIVE_INFINITY, value -> unseenError() * value);
    }

    /** Returns the relative error that comparing levels may not show: rounding, and what all levels share. */
    private double unseenError() {
        RunLengthMeasures finest = solutions.get(solutions.size() - 1);
        return finest.slack + scheme.doubt(solutions.get(solutions.size() - 2).defect) + 2e-14 + 2e-16 * finest.states;
    }

    private RunLength.Builder result(String engine) {
        Estimate arl = arl();
        double relative = arl.error().orElseThrow() / arl.value();
        // The variance is a difference of two moments, so a small one has their error, not a share of its own.
        double varianceError = 4 * unseenError() * arl.value() * arl.value();
        RunLength.Builder result = RunLength.builder(engine, arl)
                .sd(measure(
                        RunLengthMeasures.SD,
                        0,
                        Double.POSITIVE_INFINITY,
                        sd -> relative * sd + Math.min(Math.sqrt(varianceError), varianceError / sd)));
        int index = RunLengthMeasures.FIRST_QUANTILE;
        boolean complete = true;
        for (double probability : request.quantiles()) {
            Estimate samples = measure(index++, 0, Double.POSITIVE_INFINITY, value -> (relative + 1e-10) * value);
            complete &= samples.isKnown();
            result.quantile(probability, samples.isKnown() ? roundedUp(samples) : samples);
        }
        if (request.within().isPresent()) {
            Estimate probability = measure(index, 0, 1, value -> (relative + 1e-10) * value);
            complete &= probability.isKnown();
            result.alarmProbability(probability);
        }
        return complete
                ? result
                : result.warning(
                        "The chart forgets its start too slowly for its run-length distribution to be followed that far.");
    }

    private static Estimate roundedUp(Estimate samples) {
        double error = samples.error().orElseThrow();
        double whole = Math.max(1, Math.ceil(samples.value()));
        return Estimate.numerical(
                whole,
                Math.max(
                        Math.ceil(samples.value() + error) - whole,
                        whole - Math.max(1, Math.ceil(samples.value() - error))));
    }

    /** Estimates one measure from the levels, keeps it in its range, and adds an error that they do not show. */
    private Estimate measure(int index, double least, double most, DoubleUnaryOperator moreError) {
        double[] values = new double[scheme.leastLevels()];
        for (int i = 0; i < values.length; i++) {
            values[i] = solutions.get(solutions.size() - values.length + i).values[index];
            if (!(Math.abs(values[i]) < 1e300)) {
                return Estimate.unknown(ErrorKind.NUMERICAL);
            }
        }
        Estimate raw = scheme.estimate(values);
        double value = Math.min(most, Math.max(least, raw.value()));
        return Estimate.numerical(
                value, raw.error().orElseThrow() + Math.abs(value - raw.value()) + moreError.applyAsDouble(value));
    }
}
