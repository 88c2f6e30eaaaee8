package io.shiftwatch.engines.simulation;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.VectorChart;
import io.shiftwatch.api.VectorProcess;
import java.util.Optional;

/**
 * Estimates run lengths by running the chart itself on draws from the process.
 *
 * <p>Unless told how many, it makes 100,000 runs, or as many as fit in 1e8 samples, and at least 100. An ARL over about
 * two million, or any run over fifty million, gets a lower bound in place of a value. A seed gives the same result at
 * any number of threads.
 */
public final class SimulationEngine implements ArlEngine {
    static final String ID = "simulation";

    /** Creates the engine. */
    public SimulationEngine() {}

    /** Returns the ARL beyond which the engine may give up. */
    public static double longestAverage(EngineSettings settings) {
        return (double) Math.min(settings.reach(), SampleBudget.LONGEST_AVERAGE);
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String summary() {
        return "Runs the chart on random data. Works for any chart on any process, to a standard error.";
    }

    @Override
    public Kind kind() {
        return Kind.SIMULATION;
    }

    @Override
    public boolean takesVectors() {
        return true;
    }

    @Override
    public Optional<String> refusal(ArlRequest request) {
        return request.changePoint() && request.chartSpec().type().isForVectors()
                ? Optional.of("it dates changes of one variable only")
                : Optional.empty();
    }

    @Override
    public RunLength compute(ArlRequest request, EngineSettings settings) {
        return new RunLengthSimulation(request, settings).run();
    }

    /** Finds the limit alone, for a chart whose runs are {@link ScoredRun}s. */
    @Override
    public Optional<Design> design(DesignRequest request, EngineSettings settings) {
        if (request.optimizeFor().isPresent()) {
            return Optional.empty();
        }
        ArlRequest probe = request.at(request.chart().type().firstLimit());
        ChartRun run = probe.baseProcess() instanceof VectorProcess vectors
                ? ((VectorChart) probe.chart()).start(vectors.variables())
                : probe.chart().start(probe.assumed());
        return run instanceof ScoredRun ? Optional.of(new LadderSearch(request, settings).run()) : Optional.empty();
    }
}
