package io.shiftwatch.engines.exact;

import io.shiftwatch.api.EngineSettings;
import java.util.List;
import java.util.Optional;

/** Solves the run length's integral equation, {@code L(s) = 1 + integral of L(y) f(y | s) dy} over the states inside the limits. */
public final class IntegralEngine extends GridEngine {
    /** Creates the engine. */
    public IntegralEngine() {}

    @Override
    public String id() {
        return "integral";
    }

    @Override
    public String summary() {
        return "Solves the run length's integral equation, for a one-number state or a CUSUM pair on continuous data.";
    }

    @Override
    Optional<RefinementScheme> scheme(List<RecursionProblem> problems, EngineSettings settings) {
        if (problems.get(0).shifted().data().isCount()) {
            return Optional.empty();
        }
        return Optional.of(
                NystromScheme.suits(problems.get(0))
                        ? new NystromScheme(problems, settings)
                        : new PanelScheme(problems, settings));
    }

    @Override
    String processesTaken() {
        return "it needs a continuous process";
    }
}
