/** What works on any chart: the standard processes, run lengths, design and the monitor. */
@SuppressWarnings({"module", "requires-automatic"}) // Some modules named here are built later, or have no descriptor.
module io.shiftwatch.engines {
    requires transitive io.shiftwatch.api;
    requires commons.math3;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.sampling;
    requires org.apache.commons.rng.simple;
    requires org.apache.commons.statistics.distribution;

    exports io.shiftwatch.engines.baseline;
    exports io.shiftwatch.engines.compare;
    exports io.shiftwatch.engines.monitor;
    exports io.shiftwatch.engines.reproduce;
    exports io.shiftwatch.engines to
            io.shiftwatch.host,
            io.shiftwatch.testkit,
            io.shiftwatch.flink,
            io.shiftwatch.app;
    exports io.shiftwatch.engines.design to
            io.shiftwatch.host,
            io.shiftwatch.testkit,
            io.shiftwatch.flink,
            io.shiftwatch.app;
    exports io.shiftwatch.engines.process to
            io.shiftwatch.analysis,
            io.shiftwatch.host,
            io.shiftwatch.testkit,
            io.shiftwatch.flink,
            io.shiftwatch.app;
    exports io.shiftwatch.engines.selection to
            io.shiftwatch.host,
            io.shiftwatch.testkit,
            io.shiftwatch.flink,
            io.shiftwatch.app;
    exports io.shiftwatch.engines.simulation to
            io.shiftwatch.host,
            io.shiftwatch.testkit,
            io.shiftwatch.flink,
            io.shiftwatch.app;

    provides io.shiftwatch.api.Plugin with
            io.shiftwatch.engines.StandardPlugin;
}
