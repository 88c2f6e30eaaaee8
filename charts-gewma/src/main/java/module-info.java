/** The generalized EWMA. */
@SuppressWarnings({"module", "requires-automatic"}) // Some modules named here are built later, or have no descriptor.
module io.shiftwatch.charts.gewma {
    requires transitive io.shiftwatch.api;

    exports io.shiftwatch.charts.gewma;

    provides io.shiftwatch.api.Plugin with
            io.shiftwatch.charts.gewma.GewmaPlugin;
}
