package io.shiftwatch.host;

import com.google.inject.AbstractModule;
import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import com.google.inject.Scopes;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.multibindings.OptionalBinder;
import io.shiftwatch.analysis.Analyzer;
import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.engines.compare.Comparer;
import io.shiftwatch.engines.design.Designer;
import io.shiftwatch.engines.selection.EngineChoice;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The one wiring of a host: {@link Shiftwatch#create()}, the builder, the command line and Flink all go through it.
 *
 * <p>It binds as singletons {@link Shiftwatch}, its {@link Catalog}, and what the plugins offer as maps from ids to
 * {@link ChartType}, {@link ProcessType} and {@link ArlEngine}. A {@link Plugin} added with a {@link Multibinder} is
 * loaded beside those that {@link java.util.ServiceLoader} finds. An {@link OptionalBinder} or {@code Modules.override}
 * replaces the {@link EngineSettings}.
 *
 * <p>It sets no option of the injector. Guice closes nothing, so the application closes the host.
 */
public final class ShiftwatchModule extends AbstractModule {
    /** One instance, which Guice configures once however often it is installed. */
    private static final ShiftwatchModule STANDARD = new ShiftwatchModule(new HostSetup());

    private final HostSetup setup;

    private ShiftwatchModule(HostSetup setup) {
        this.setup = setup;
    }

    /** Returns the wiring of the host that {@link Shiftwatch#create()} makes. Installing it twice is harmless. */
    public static ShiftwatchModule create() {
        return STANDARD;
    }

    /** Returns the wiring of the host that a builder would make now. Each injector loads the plugins anew. */
    public static ShiftwatchModule of(Shiftwatch.Builder builder) {
        return new ShiftwatchModule(builder.snapshot());
    }

    /** Returns an injector's instance. A failure to make it is thrown in our words, not in Guice's. */
    @Internal
    public static <T> T provide(Provider<T> provider) {
        try {
            return provider.get();
        } catch (RuntimeException | LinkageError failed) {
            Throwable cause =
                    failed instanceof ProvisionException && failed.getCause() != null ? failed.getCause() : failed;
            throw cause instanceof ShiftwatchException worded
                    ? worded
                    : ShiftwatchException.failure("Shiftwatch cannot start: " + cause, cause);
        }
    }

    /** Makes the host in an injector of its own. */
    Shiftwatch host() {
        return provide(
                Guice.createInjector(this, Binder::requireExplicitBindings).getProvider(Shiftwatch.class));
    }

    /**
     * Binds provider instances only. For a constructor or a {@code Provides} method Guice generates a class, and the way
     * that it loads one makes JDK 24 and later print a warning.
     */
    @Override
    protected void configure() {
        Multibinder.newSetBinder(binder(), Plugin.class);
        OptionalBinder.newOptionalBinder(binder(), EngineSettings.class)
                .setDefault()
                .toInstance(setup.settings);

        Provider<Set<Plugin>> added = getProvider(new Key<Set<Plugin>>() {});
        Provider<Catalog> catalog = singleton(Key.get(Catalog.class), () -> Catalog.load(setup, added.get()));
        Provider<Map<String, ChartType>> charts = singleton(
                new Key<Map<String, ChartType>>() {}, () -> byId(catalog.get().charts()));
        Provider<Map<String, ProcessType>> processes = singleton(
                new Key<Map<String, ProcessType>>() {}, () -> byId(catalog.get().processes()));
        Provider<Map<String, ArlEngine>> engines = singleton(
                new Key<Map<String, ArlEngine>>() {}, () -> byId(catalog.get().engines()));

        Provider<HostDefaults> defaults = singleton(
                Key.get(HostDefaults.class),
                () -> catalog.get().orRelease(offered -> new HostDefaults(offered, setup)));
        Provider<EngineChoice> choice = singleton(
                Key.get(EngineChoice.class),
                () -> catalog.get()
                        .orRelease(offered -> new EngineChoice(
                                List.copyOf(engines.get().values()),
                                defaults.get().preferredEngines())));
        Provider<Designer> designer = singleton(Key.get(Designer.class), () -> new Designer(choice.get()));
        Provider<Comparer> comparer =
                singleton(Key.get(Comparer.class), () -> new Comparer(choice.get(), designer.get()));
        Provider<Analyzer> analyzer =
                singleton(Key.get(Analyzer.class), () -> new Analyzer(charts.get(), processes.get()));
        Provider<EngineSettings> settings = getProvider(EngineSettings.class);
        singleton(
                Key.get(Shiftwatch.class),
                () -> new Shiftwatch(
                        catalog.get(),
                        defaults.get(),
                        choice.get(),
                        designer.get(),
                        comparer.get(),
                        analyzer.get(),
                        settings.get()));
    }

    private <T> Provider<T> singleton(Key<T> key, Provider<T> maker) {
        bind(key).toProvider(maker).in(Scopes.SINGLETON);
        return getProvider(key);
    }

    private static <T> Map<String, T> byId(List<Catalog.Entry<T>> entries) {
        Map<String, T> items = new LinkedHashMap<>();
        entries.forEach(entry -> items.put(entry.id(), entry.item()));
        return Collections.unmodifiableMap(items);
    }
}
