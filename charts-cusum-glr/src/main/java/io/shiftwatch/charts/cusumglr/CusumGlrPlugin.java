package io.shiftwatch.charts.cusumglr;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Plugin;
import java.util.List;

/** Offers the CUSUM and GLR charts, and Siegmund's formula. */
@Internal
public final class CusumGlrPlugin implements Plugin {
    /** Called by the service loader. */
    public CusumGlrPlugin() {}

    @Override
    public List<ChartType> charts() {
        return List.of(Cusum.TYPE, Glr.TYPE);
    }

    @Override
    public List<ArlEngine> engines() {
        return List.of(new SiegmundEngine());
    }
}
