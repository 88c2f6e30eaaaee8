package io.shiftwatch.charts.gwmapoisson;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.PublishedTable;
import java.util.List;

/** Offers the EWMA and GWMA charts for counts, with the chain and tables of Phengsalae and others (2015). */
@Internal
public final class GwmaPoissonPlugin implements Plugin {
    /** Called by the service loader. */
    public GwmaPoissonPlugin() {}

    @Override
    public List<ChartType> charts() {
        return List.of(PoissonEwma.TYPE, PoissonGwma.TYPE, PoissonGwmaRecursive.TYPE);
    }

    @Override
    public List<ArlEngine> engines() {
        return List.of(new PhengsalaeEngine());
    }

    @Override
    public List<PublishedTable> tables() {
        return PhengsalaeTables.all();
    }
}
