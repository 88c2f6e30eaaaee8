package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Plugin;
import java.util.List;

/** Offers the Shewhart chart and the EWMA family. */
@Internal
public final class EwmaPlugin implements Plugin {
    /** Called by the service loader. */
    public EwmaPlugin() {}

    @Override
    public List<ChartType> charts() {
        return List.of(Shewhart.TYPE, Ewma.TYPE, MultiEwma.TYPE, ShewhartEwma.TYPE);
    }
}
