package io.shiftwatch.host;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Provides;
import com.google.inject.ProvisionException;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.engines.compare.Comparer;
import io.shiftwatch.engines.design.Designer;
import io.shiftwatch.engines.selection.EngineChoice;
import jakarta.inject.Singleton;
import java.util.function.Supplier;

/**
 * The host's wiring, for an application that uses Guice. It binds {@link Shiftwatch} and its {@link Catalog} as
 * singletons, and the host's {@link EngineSettings}, which {@code Modules.override} can replace. It sets no option of
 * the injector. Guice closes nothing, so the application closes the host.
 */
public final class ShiftwatchModule extends AbstractModule {
    private final Setup setup;
    private final Supplier<Catalog> catalogs;

    ShiftwatchModule(Setup setup, Supplier<Catalog> catalogs) {
        this.setup = setup;
        this.catalogs = catalogs;
    }

    /** Returns the wiring of the host that {@link Shiftwatch#create()} makes. */
    public static ShiftwatchModule create() {
        return of(Shiftwatch.builder());
    }

    /** Returns the wiring of the host that a builder would make now. Each injector loads the plugins anew. */
    public static ShiftwatchModule of(Shiftwatch.Builder builder) {
        Setup setup = builder.snapshot();
        return new ShiftwatchModule(setup, () -> Catalog.load(setup));
    }

    /** Builds a host in an injector of its own. */
    Shiftwatch wire() {
        AbstractModule strict = new AbstractModule() {
            @Override
            protected void configure() {
                binder().requireExplicitBindings();
                binder().disableCircularProxies();
            }
        };
        try {
            return Guice.createInjector(strict, this).getInstance(Shiftwatch.class);
        } catch (ProvisionException wrapped) {
            throw wrapped.getCause() instanceof ShiftwatchException worded
                    ? worded
                    : ShiftwatchException.failure("Shiftwatch cannot start: " + wrapped.getCause(), wrapped);
        }
    }

    @Override
    protected void configure() {
        bind(EngineSettings.class).toInstance(setup.settings);
    }

    @Provides
    @Singleton
    Catalog catalog() {
        return catalogs.get();
    }

    @Provides
    @Singleton
    Shiftwatch host(Catalog catalog, EngineSettings settings) {
        try {
            Defaults defaults = new Defaults(catalog, setup);
            EngineChoice engines = new EngineChoice(
                    catalog.engines().stream().map(Catalog.Entry::item).toList(), defaults.preferredEngines());
            Designer designer = new Designer(engines);
            return new Shiftwatch(catalog, defaults, engines, designer, new Comparer(engines, designer), settings);
        } catch (RuntimeException | LinkageError fault) {
            catalog.release();
            throw Shiftwatch.explain(catalog, fault, "start-up");
        }
    }
}
