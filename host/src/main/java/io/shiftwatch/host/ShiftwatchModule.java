package io.shiftwatch.host;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import io.shiftwatch.api.EngineSettings;
import jakarta.inject.Singleton;

/**
 * The host's wiring, for an application that uses Guice. It binds {@link Shiftwatch} and its {@link Catalog} as
 * singletons, and the host's {@link EngineSettings}, which {@code Modules.override} can replace. It sets no option of
 * the injector. Guice closes nothing, so the application closes the host.
 */
public final class ShiftwatchModule extends AbstractModule {
    private final Setup setup;

    private ShiftwatchModule(Setup setup) {
        this.setup = setup;
    }

    /** Returns the wiring of the host that {@link Shiftwatch#create()} makes. */
    public static ShiftwatchModule create() {
        return of(Shiftwatch.builder());
    }

    /** Returns the wiring of the host that a builder would make now. Each injector loads the plugins anew. */
    public static ShiftwatchModule of(Shiftwatch.Builder builder) {
        return new ShiftwatchModule(builder.snapshot());
    }

    @Override
    protected void configure() {
        bind(EngineSettings.class).toInstance(setup.settings);
    }

    @Provides
    @Singleton
    Catalog catalog() {
        return Catalog.load(setup);
    }

    @Provides
    @Singleton
    Shiftwatch host(Catalog catalog, EngineSettings settings) {
        return Assembly.host(setup, catalog, settings);
    }
}
