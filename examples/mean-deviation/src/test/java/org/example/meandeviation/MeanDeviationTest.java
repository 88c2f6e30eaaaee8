package org.example.meandeviation;

import io.shiftwatch.api.ChartType;
import io.shiftwatch.testkit.ChartContract;
import java.util.List;

class MeanDeviationTest extends ChartContract {
    @Override
    protected ChartType type() {
        return MeanDeviationPlugin.TYPE;
    }

    @Override
    protected List<String> examples() {
        return List.of("limit=3");
    }
}
