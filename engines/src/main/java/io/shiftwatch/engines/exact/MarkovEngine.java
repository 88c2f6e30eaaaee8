package io.shiftwatch.engines.exact;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.structure.ZoneAutomaton;
import java.util.List;
import java.util.Optional;

/** Cuts the state space into cells, and solves the Markov chain among them. A chart's zones are such cells already. */
public final class MarkovEngine extends GridEngine {
    /** Creates the engine. */
    public MarkovEngine() {}

    @Override
    public String id() {
        return "markov";
    }

    @Override
    public String summary() {
        return "A Markov chain on ever finer cells, to four or five digits, for a one-number state or a CUSUM pair. Takes counts too, and is exact for rules on zones.";
    }

    @Override
    public Optional<String> refusal(ArlRequest request) {
        return automaton(request)
                .map(zones -> ZoneModel.refusal(request, zones))
                .orElseGet(() -> super.refusal(request));
    }

    @Override
    public RunLength compute(ArlRequest request, EngineSettings settings) {
        return automaton(request)
                .map(zones -> new Refinement(request, ZoneModel.scheme(request, zones, settings), settings).solve(id()))
                .orElseGet(() -> super.compute(request, settings));
    }

    private static Optional<ZoneAutomaton> automaton(ArlRequest request) {
        return request.chart()
                .structure(request.assumed())
                .filter(ZoneAutomaton.class::isInstance)
                .map(ZoneAutomaton.class::cast);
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
