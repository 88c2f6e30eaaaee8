/** Contract tests that the author of a chart, process or engine inherits. */
@SuppressWarnings({"module", "requires-automatic"}) // Some modules named here are built later, or have no descriptor.
module io.shiftwatch.testkit {
    requires transitive io.shiftwatch.api;
    requires transitive org.junit.jupiter.api;
    requires io.shiftwatch.engines;

    exports io.shiftwatch.testkit;

    opens io.shiftwatch.testkit to
            org.junit.platform.commons;
}
