package io.shiftwatch.charts.gewma;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.PublishedTable;
import java.util.List;

/** Offers the GEWMA chart, and Han and Tsung's formulas and tables. */
@Internal
public final class GewmaPlugin implements Plugin {
    /** Called by the service loader. */
    public GewmaPlugin() {}

    @Override
    public List<ChartType> charts() {
        return List.of(Gewma.TYPE);
    }

    @Override
    public List<ArlEngine> engines() {
        return List.of(new HanTsungEngine());
    }

    @Override
    public List<PublishedTable> tables() {
        return List.of(HanTsungTables.table(1, 435), HanTsungTables.table(2, 865));
    }
}
