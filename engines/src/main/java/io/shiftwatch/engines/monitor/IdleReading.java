package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Signal;
import java.util.List;
import java.util.function.Supplier;

/** What a chart shows while a baseline is gathered. */
record IdleReading(Supplier<List<String>> names) implements ChartReading {
    @Override
    public Signal signal() {
        return Signal.NONE;
    }

    @Override
    public double statistic() {
        return Double.NaN;
    }

    @Override
    public double lowerLimit() {
        return Double.NaN;
    }

    @Override
    public double upperLimit() {
        return Double.NaN;
    }

    @Override
    public List<String> detailNames() {
        return names.get();
    }

    @Override
    public double detail(int index) {
        return Double.NaN;
    }
}
