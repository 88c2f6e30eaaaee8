/** The modified EWMA, and the MAX process. */
@SuppressWarnings({"module", "requires-automatic"}) // Some modules named here are built later, or have no descriptor.
module io.shiftwatch.charts.modifiedewma {
    requires transitive io.shiftwatch.api;
    requires commons.math3;
    requires org.apache.commons.statistics.distribution;

    exports io.shiftwatch.charts.modifiedewma;

    provides io.shiftwatch.api.Plugin with
            io.shiftwatch.charts.modifiedewma.ModifiedEwmaPlugin;
}
