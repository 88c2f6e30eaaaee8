package io.shiftwatch.engines.exact;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.structure.ZoneAutomaton;
import java.util.Arrays;
import java.util.Optional;

/**
 * An automaton over zones, which is a finite Markov chain as it stands: Champ and Woodall (1987), "Exact results for
 * Shewhart control charts with supplementary runs rules".
 */
final class ZoneModel extends GridModel {
    private final ArlRequest request;
    private final ZoneTable table;
    private double firstExit;

    private ZoneModel(ArlRequest request, ZoneTable table) {
        this.request = request;
        this.table = table;
    }

    static Optional<String> refusal(ArlRequest request, ZoneAutomaton automaton) {
        if (request.changePoint()) {
            return Optional.of(RecursionProblem.NO_CHANGE_POINT);
        }
        if (request.distributionAt(1).isEmpty()) {
            return Optional.of(RecursionProblem.NEEDS_DISTRIBUTION);
        }
        return ZoneTable.fits(automaton, request.process().isCount())
                ? Optional.empty()
                : Optional.of("the chart's rules have too many states");
    }

    static RefinementScheme scheme(ArlRequest request, ZoneAutomaton automaton, EngineSettings settings) {
        ZoneTable table = ZoneTable.of(automaton, request.process().isCount()).orElseThrow();
        ZoneModel model = new ZoneModel(request, table);
        if (request.departure().drift() != 0) {
            return new FiniteScheme(model.drifting(
                    request.steadyState() ? 0 : request.changeAt(),
                    sample -> request.distributionAt(sample).orElseThrow(),
                    2000 + 20.0 * table.states(),
                    0,
                    settings));
        }
        return new FiniteScheme(
                request.steadyState() ? model.fromSteadyState() : model.from(request.changeAt(), settings));
    }

    private double[] chances(boolean shifted) {
        return table.chances(
                (shifted ? request.distributionAt(1) : request.baseProcess().distribution(0)).orElseThrow());
    }

    @Override
    AbsorbingChain chain(boolean shifted) {
        double[] chances = chances(shifted);
        double[][] rows = Vectors.square(table.states());
        double[] exits = new double[rows.length];
        Arrays.setAll(exits, state -> table.spread(state, 1, chances, rows[state]));
        return new AbsorbingChain(rows, exits);
    }

    @Override
    double[] first(boolean shifted) {
        double[] mass = new double[table.states()];
        firstExit = table.spread(0, 1, chances(shifted), mass);
        return mass;
    }

    @Override
    double firstExit() {
        return firstExit;
    }

    @Override
    double[] through(Distribution data, int sample, double[] mass) {
        double[] chances = table.chances(data);
        double[] landed = new double[mass.length];
        for (int state = 0; state < mass.length; state++) {
            table.spread(state, mass[state], chances, landed);
        }
        return landed;
    }
}
