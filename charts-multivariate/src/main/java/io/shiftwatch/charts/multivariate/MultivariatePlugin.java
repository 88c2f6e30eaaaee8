package io.shiftwatch.charts.multivariate;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Plugin;
import java.util.List;

/** Offers the charts of several variables, and their exact engines. */
@Internal
public final class MultivariatePlugin implements Plugin {
    /** Called by the service loader. */
    public MultivariatePlugin() {}

    @Override
    public List<ChartType> charts() {
        return List.of(Hotelling.TYPE, Mewma.TYPE, Mcusum.TYPE);
    }

    @Override
    public List<ArlEngine> engines() {
        return List.of(new ChiSquareEngine(), new RadialEngine());
    }
}
