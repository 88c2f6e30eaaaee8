package io.shiftwatch.charts.runrules;

import io.shiftwatch.api.ChartType;
import io.shiftwatch.testkit.ChartContract;
import java.util.List;

class RunRulesContractTest extends ChartContract {
    @Override
    protected ChartType type() {
        return RunRules.TYPE;
    }

    @Override
    protected List<String> examples() {
        return List.of("limit=3", "rules=nelson,limit=3", "rules=1/2/7/8,limit=2.5,run-length=5");
    }
}
