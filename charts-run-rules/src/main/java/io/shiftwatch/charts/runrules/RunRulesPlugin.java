package io.shiftwatch.charts.runrules;

import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Plugin;
import java.util.List;

/** Offers the chart {@code run-rules}. */
@Internal
public final class RunRulesPlugin implements Plugin {
    /** Called by the service loader. */
    public RunRulesPlugin() {}

    @Override
    public List<ChartType> charts() {
        return List.of(RunRules.TYPE);
    }
}
