package io.shiftwatch.host;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Provides;
import com.google.inject.ProvisionException;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.engines.compare.Comparer;
import io.shiftwatch.engines.design.Designer;
import io.shiftwatch.engines.selection.EngineChoice;
import jakarta.inject.Singleton;
import java.util.List;

/** The wiring: what the host is made of. No other class knows of Guice. */
final class HostModule extends AbstractModule {
    private final Catalog catalog;
    private final EngineSettings settings;

    private HostModule(Catalog catalog, EngineSettings settings) {
        this.catalog = catalog;
        this.settings = settings;
    }

    /** Builds a host in an injector of its own. */
    static Shiftwatch wire(Catalog catalog, EngineSettings settings) {
        try {
            return Guice.createInjector(new HostModule(catalog, settings)).getInstance(Shiftwatch.class);
        } catch (ProvisionException wrapped) {
            Throwable cause = wrapped.getCause();
            throw Shiftwatch.explain(catalog, cause == null ? wrapped : cause, "start-up");
        }
    }

    @Override
    protected void configure() {
        binder().requireExplicitBindings();
        binder().disableCircularProxies();
        bind(Catalog.class).toInstance(catalog);
        bind(EngineSettings.class).toInstance(settings);
    }

    @Provides
    @Singleton
    static EngineChoice engines(Catalog catalog) {
        return new EngineChoice(
                catalog.engines().stream().map(Catalog.Entry::item).toList(), List.of());
    }

    @Provides
    @Singleton
    static Designer designer(EngineChoice engines) {
        return new Designer(engines);
    }

    @Provides
    @Singleton
    static Comparer comparer(EngineChoice engines, Designer designer) {
        return new Comparer(engines, designer);
    }

    @Provides
    @Singleton
    static Shiftwatch host(
            Catalog catalog, EngineChoice engines, Designer designer, Comparer comparer, EngineSettings settings) {
        return new Shiftwatch(catalog, engines, designer, comparer, settings);
    }
}
