package io.shiftwatch.host;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.engines.compare.Comparer;
import io.shiftwatch.engines.design.Designer;
import io.shiftwatch.engines.selection.EngineChoice;

/**
 * Puts a host together, for the builder and for {@link ShiftwatchModule} alike. The builder starts no injector, which
 * would take longer than most commands' work.
 */
final class Assembly {
    private Assembly() {}

    /** Loads the plugins and makes a host of them. */
    static Shiftwatch host(Setup setup) {
        try {
            return host(setup, Catalog.load(setup), setup.settings);
        } catch (ShiftwatchException worded) {
            throw worded;
        } catch (RuntimeException | Error fault) {
            throw ShiftwatchException.failure("Shiftwatch cannot start: " + fault, fault);
        }
    }

    /** Makes a host that owns the catalog. If that fails, the catalog is released. */
    static Shiftwatch host(Setup setup, Catalog catalog, EngineSettings settings) {
        try {
            Defaults defaults = new Defaults(catalog, setup);
            EngineChoice engines = new EngineChoice(
                    catalog.engines().stream().map(Catalog.Entry::item).toList(), defaults.preferredEngines());
            Designer designer = new Designer(engines);
            return new Shiftwatch(catalog, defaults, engines, designer, new Comparer(engines, designer), settings);
        } catch (RuntimeException | LinkageError fault) {
            catalog.release();
            throw catalog.explain(fault, "start-up");
        }
    }
}
