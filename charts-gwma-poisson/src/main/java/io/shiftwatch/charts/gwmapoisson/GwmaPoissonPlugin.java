package io.shiftwatch.charts.gwmapoisson;

import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Plugin;
import java.util.List;

/** Offers the EWMA and GWMA charts for counts. */
@Internal
public final class GwmaPoissonPlugin implements Plugin {
    /** Called by the service loader. */
    public GwmaPoissonPlugin() {}

    @Override
    public List<ChartType> charts() {
        return List.of(PoissonEwma.TYPE, PoissonGwma.TYPE, RecursiveGwma.TYPE);
    }
}
