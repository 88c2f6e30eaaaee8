package org.example.processandengine;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Spec;
import io.shiftwatch.charts.ewma.Shewhart;
import io.shiftwatch.testkit.EngineContract;
import java.util.List;

class GeometricEngineTest extends EngineContract {
    @Override
    protected ArlEngine engine() {
        return new GeometricEngine();
    }

    @Override
    protected List<ArlRequest> examples() {
        Spec<Chart> chart = Shewhart.of(2).spec();
        return List.of(
                ArlRequest.builder(chart, ExamplePlugin.LAPLACE.spec()).build(),
                ArlRequest.builder(chart, process("normal")).shift(1).build());
    }
}
