/** Charts of several variables at once. */
@SuppressWarnings({"module", "requires-automatic"}) // Some modules named here are built later, or have no descriptor.
module io.shiftwatch.charts.multivariate {
    requires transitive io.shiftwatch.api;

    provides io.shiftwatch.api.Plugin with
            io.shiftwatch.charts.multivariate.MultivariatePlugin;
}
