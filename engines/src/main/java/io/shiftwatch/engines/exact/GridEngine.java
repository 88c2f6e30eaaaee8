package io.shiftwatch.engines.exact;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.structure.CusumPair;
import io.shiftwatch.api.structure.Structure;
import io.shiftwatch.engines.process.Gaussian;
import java.util.List;
import java.util.Optional;

/** The two engines that make a chart's state space finite and refine it: {@code integral} and {@code markov}. */
public abstract class GridEngine implements ArlEngine {
    GridEngine() {}

    /** Returns the scheme for a problem, if the engine has one for its process. */
    abstract Optional<RefinementScheme> scheme(List<RecursionProblem> problems, EngineSettings settings);

    /** Says, as a refusal, which processes the engine takes. */
    abstract String processesTaken();

    @Override
    public final Kind kind() {
        return Kind.EXACT;
    }

    @Override
    public Optional<String> refusal(ArlRequest request) {
        if (request.changePoint()) {
            return Optional.of(RecursionProblem.NO_CHANGE_POINT);
        }
        Structure structure = request.chart().structure(request.assumed()).orElse(null);
        if (RecursionProblem.recursions(structure).isEmpty()) {
            return Optional.of("it needs a chart whose state is one number, or a pair of CUSUMs");
        }
        if (structure instanceof CusumPair pair
                && !request.steadyState()
                && pair.start() > pair.decisionInterval() / 2 + pair.allowance()) {
            return Optional.of("it needs a two-sided CUSUM's sums to start at no more than limit / 2 + k");
        }
        List<RecursionProblem> problems = RecursionProblem.of(request, structure);
        if (problems.isEmpty()) {
            return Optional.of(RecursionProblem.NEEDS_DISTRIBUTION);
        }
        double drift = request.departure().drift();
        if (drift != 0
                && !(problems.get(0).shifted().data() instanceof Gaussian
                        && problems.get(0).spansDrift(drift))) {
            return Optional.of("it follows a drift only of normal data, and towards a limit");
        }
        double steps = problems.get(0).steps();
        if (!(steps > 0 && steps < 1e4)) {
            return Optional.of("it needs the chart's state to keep to a range of under 10,000 of its steps");
        }
        if (!problems.get(0).kinks().complete()) {
            return Optional.of(
                    "it cannot bound its error on a carry with so many kinks or jumps that are not declared");
        }
        // A design asks at several tolerances and must keep to one engine, so support is judged at the default one.
        Optional<RefinementScheme> scheme = scheme(problems, EngineSettings.DEFAULTS);
        if (scheme.isEmpty()) {
            return Optional.of(processesTaken());
        }
        return scheme.get().isAffordable(scheme.get().leastLevels() - 1)
                ? Optional.empty()
                : Optional.of("the chart's state moves in steps too small for the range that it covers");
    }

    @Override
    public RunLength compute(ArlRequest request, EngineSettings settings) {
        List<RecursionProblem> problems = RecursionProblem.of(
                request, request.chart().structure(request.assumed()).orElseThrow());
        return new Refinement(request, scheme(problems, settings).orElseThrow(), settings).solve(id());
    }
}
