/** The EWMA and GWMA charts for counts. */
@SuppressWarnings({"module", "requires-automatic"}) // Some modules named here are built later, or have no descriptor.
module io.shiftwatch.charts.gwmapoisson {
    requires transitive io.shiftwatch.api;

    exports io.shiftwatch.charts.gwmapoisson;

    provides io.shiftwatch.api.Plugin with
            io.shiftwatch.charts.gwmapoisson.GwmaPoissonPlugin;
}
