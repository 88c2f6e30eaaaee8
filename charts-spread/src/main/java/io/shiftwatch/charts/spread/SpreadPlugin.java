package io.shiftwatch.charts.spread;

import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Plugin;
import java.util.List;

/** Offers the charts for the spread. */
@Internal
public final class SpreadPlugin implements Plugin {
    /** Called by the service loader. */
    public SpreadPlugin() {}

    @Override
    public List<ChartType> charts() {
        return List.of(SpreadShewhart.S, SpreadShewhart.R, MovingRange.TYPE, VarianceEwma.TYPE, VarianceCusum.TYPE);
    }
}
