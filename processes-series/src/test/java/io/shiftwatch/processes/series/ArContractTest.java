package io.shiftwatch.processes.series;

import io.shiftwatch.api.ProcessType;
import io.shiftwatch.testkit.ProcessContract;
import java.util.List;

class ArContractTest extends ProcessContract {
    @Override
    protected ProcessType type() {
        return ArProcess.TYPE;
    }

    @Override
    protected List<String> examples() {
        return List.of("phi=0.6", "phi=-0.4", "phi=0.9/-0.5/0.1");
    }
}
