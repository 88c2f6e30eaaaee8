/** The SPI for charts, processes and run-length engines. */
@SuppressWarnings({"module", "requires-automatic"}) // Some modules named here are built later, or have no descriptor.
module io.shiftwatch.api {
    requires static transitive org.jspecify;

    exports io.shiftwatch.api;
    exports io.shiftwatch.api.structure;
    exports io.shiftwatch.api.flag to
            io.shiftwatch.data,
            io.shiftwatch.host,
            io.shiftwatch.flink,
            io.shiftwatch.app;
}
