/** The CUSUM and the GLR chart. */
@SuppressWarnings({"module", "requires-automatic"}) // Some modules named here are built later, or have no descriptor.
module io.shiftwatch.charts.cusumglr {
    requires transitive io.shiftwatch.api;

    exports io.shiftwatch.charts.cusumglr;

    provides io.shiftwatch.api.Plugin with
            io.shiftwatch.charts.cusumglr.CusumGlrPlugin;
}
