package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.PublishedTable;
import java.util.List;
import java.util.stream.Stream;

/** Offers the Shewhart chart and the EWMA family, Srivastava and Wu's formulas, and their papers' tables. */
@Internal
public final class EwmaPlugin implements Plugin {
    /** Called by the service loader. */
    public EwmaPlugin() {}

    @Override
    public List<ChartType> charts() {
        return List.of(Shewhart.TYPE, Ewma.TYPE, MultiEwma.TYPE, ShewhartEwma.TYPE);
    }

    @Override
    public List<ArlEngine> engines() {
        return List.of(new DoubleEwmaEngine(), new SrivastavaWuEngine(), SrivastavaWuEngine.shortForm());
    }

    @Override
    public List<PublishedTable> tables() {
        return Stream.concat(SrivastavaWuTables.all().stream(), JonesTables.all().stream())
                .toList();
    }
}
