package io.shiftwatch.app;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.name.Names;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.host.Shiftwatch;

/** The command line's wiring: a host's, and each command under its name. */
public final class AppModule extends AbstractModule {
    private final Module host;

    private AppModule(Module host) {
        this.host = host;
    }

    /** Returns an injector of the commands, on the host that a {@link ShiftwatchModule} binds. */
    public static Injector injector(Module host) {
        return Guice.createInjector(new AppModule(host));
    }

    @Override
    protected void configure() {
        binder().requireExplicitBindings();
        binder().disableCircularProxies();
        install(host);
        Provider<Shiftwatch> shiftwatch = getProvider(Shiftwatch.class);
        for (CommandType<?> type : CommandType.ALL) {
            bindCommand(type, shiftwatch);
        }
    }

    private <O> void bindCommand(CommandType<O> type, Provider<Shiftwatch> shiftwatch) {
        Provider<Subcommand<O>> maker = () -> type.command().apply(shiftwatch.get());
        bind(key(type)).toProvider(maker);
    }

    @SuppressWarnings("unchecked") // A command is bound only under the name of the type that makes it.
    static <O> Key<Subcommand<O>> key(CommandType<O> type) {
        return (Key<Subcommand<O>>) (Key<?>) Key.get(Subcommand.class, Names.named(type.name()));
    }
}
