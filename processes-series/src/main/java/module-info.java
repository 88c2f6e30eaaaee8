/** The processes auto and ar. */
@SuppressWarnings("requires-automatic") // Commons Math has no descriptor.
module io.shiftwatch.processes.series {
    requires io.shiftwatch.api;
    requires commons.math3;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.statistics.distribution;

    provides io.shiftwatch.api.Plugin with
            io.shiftwatch.processes.series.SeriesPlugin;
}
