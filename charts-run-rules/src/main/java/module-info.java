/** Run rules. */
@SuppressWarnings({"module", "requires-automatic"}) // Some modules named here are built later, or have no descriptor.
module io.shiftwatch.charts.runrules {
    requires transitive io.shiftwatch.api;

    exports io.shiftwatch.charts.runrules;

    provides io.shiftwatch.api.Plugin with
            io.shiftwatch.charts.runrules.RunRulesPlugin;
}
