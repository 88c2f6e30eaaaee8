package io.shiftwatch.engines;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.engines.exact.ClosedFormEngine;
import io.shiftwatch.engines.exact.IntegralEngine;
import io.shiftwatch.engines.exact.MarkovEngine;
import io.shiftwatch.engines.process.StandardProcesses;
import io.shiftwatch.engines.simulation.SimulationEngine;
import java.util.List;

/** The processes and run-length engines that work with any chart. */
@Internal
public final class StandardPlugin implements Plugin {
    /** Called by the service loader. */
    public StandardPlugin() {}

    @Override
    public List<ProcessType> processes() {
        return StandardProcesses.TYPES;
    }

    @Override
    public List<ArlEngine> engines() {
        return List.of(new ClosedFormEngine(), new IntegralEngine(), new MarkovEngine(), new SimulationEngine());
    }
}
