/** The changes, stages and capability of a finished series. */
@SuppressWarnings("requires-automatic") // Commons Math has no descriptor.
module io.shiftwatch.analysis {
    requires transitive io.shiftwatch.api;
    requires io.shiftwatch.engines;
    requires commons.math3;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.statistics.distribution;

    exports io.shiftwatch.analysis;
}
