/** Charts for the spread. */
@SuppressWarnings({"module", "requires-automatic"}) // Some modules named here are built later, or have no descriptor.
module io.shiftwatch.charts.spread {
    requires transitive io.shiftwatch.api;
    requires commons.math3;
    requires org.apache.commons.numbers.gamma;

    provides io.shiftwatch.api.Plugin with
            io.shiftwatch.charts.spread.SpreadPlugin;
}
