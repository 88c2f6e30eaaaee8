/** The embeddable host: it finds plugins, wires them, and offers one facade. */
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"
}) // Some modules named here are built later, or have no descriptor.
module io.shiftwatch.host {
    requires transitive io.shiftwatch.analysis;
    requires transitive io.shiftwatch.engines;
    requires transitive com.google.guice;
    requires org.yaml.snakeyaml;
    // Guice has no descriptor, so nothing else would bring in what it needs.
    requires com.google.common;
    requires jakarta.inject;

    exports io.shiftwatch.host;

    uses io.shiftwatch.api.Plugin;
}
