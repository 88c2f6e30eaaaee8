package org.example.processandengine;

import io.shiftwatch.api.ProcessType;
import io.shiftwatch.testkit.ProcessContract;
import java.util.List;

class LaplaceTest extends ProcessContract {
    @Override
    protected ProcessType type() {
        return ExamplePlugin.LAPLACE;
    }

    @Override
    protected List<String> examples() {
        return List.of("");
    }
}
