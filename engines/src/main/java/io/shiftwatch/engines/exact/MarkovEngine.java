package io.shiftwatch.engines.exact;

import io.shiftwatch.api.EngineSettings;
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
        return "A Markov chain on ever finer cells, to about five digits, for a one-number state or a CUSUM pair.";
    }

    @Override
    Optional<Scheme> scheme(Problem problem, EngineSettings settings) {
        return problem.shifted().data().isCount() ? Optional.empty() : Optional.of(new CellScheme(problem));
    }

    @Override
    String processesTaken() {
        return "it needs a continuous process";
    }
}
