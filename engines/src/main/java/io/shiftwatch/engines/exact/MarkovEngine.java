package io.shiftwatch.engines.exact;

import io.shiftwatch.api.EngineSettings;
import java.util.List;
import java.util.Optional;

/** Cuts the state space into cells, and solves the Markov chain among them. */
public final class MarkovEngine extends GridEngine {
    /** Creates the engine. */
    public MarkovEngine() {}

    @Override
    public String id() {
        return "markov";
    }

    @Override
    public String summary() {
        return "A Markov chain on ever finer cells, to four or five digits, for a one-number state or a CUSUM pair. Takes counts too.";
    }

    @Override
    Optional<RefinementScheme> scheme(List<RecursionProblem> problems, EngineSettings settings) {
        if (!problems.get(0).shifted().data().isCount()) {
            return Optional.of(new CellScheme(problems, settings));
        }
        return CountScheme.suits(problems.get(0)) ? Optional.of(new CountScheme(problems, settings)) : Optional.empty();
    }

    @Override
    String processesTaken() {
        return "on counts it needs a linear chart that signals on its state alone";
    }
}
