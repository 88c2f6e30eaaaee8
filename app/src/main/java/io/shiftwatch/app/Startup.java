package io.shiftwatch.app;

import com.google.inject.Injector;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.host.Shiftwatch;
import io.shiftwatch.host.ShiftwatchModule;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;

/** Makes the standard injector and its host once, on a second thread if it is asked in time. */
final class Startup {
    /** Whichever thread is free first takes this, to initialize the plugins' classes. */
    private final Semaphore pluginClasses = new Semaphore(1);

    private final FutureTask<Injector> wiring = new FutureTask<>(new Creation());
    private boolean begun;

    /** Not a lambda: a JVM's first lambda is slow to link, and the second thread would begin that much later. */
    private final class Creation implements Callable<Injector> {
        @Override
        public Injector call() {
            Injector injector = AppModule.injector(ShiftwatchModule.create());
            pluginClasses.acquireUninterruptibly();
            ShiftwatchModule.provide(injector.getProvider(Shiftwatch.class));
            return injector;
        }
    }

    /** Begins the work in the background. Calling this is optional. */
    void begin() {
        Thread loading = new Thread(wiring, "shiftwatch-startup");
        loading.setDaemon(true);
        loading.start();
        begun = true;
    }

    /** Does most of the work of loading our own plugins, while the other thread is still in Guice. The host makes its own. */
    private static void initializePlugins() {
        try {
            for (ServiceLoader.Provider<Plugin> provider :
                    ServiceLoader.load(Plugin.class).stream().toList()) {
                if (provider.type().getName().startsWith("io.shiftwatch.")) {
                    Plugin plugin = provider.get();
                    plugin.charts();
                    plugin.processes();
                    plugin.engines();
                }
            }
        } catch (ServiceConfigurationError | LinkageError faulty) {
            // The host meets the same fault, and words it.
        }
    }

    /** Returns the injector, making it here unless the other thread has begun to. */
    Injector injector() {
        if (begun && pluginClasses.tryAcquire()) {
            try {
                initializePlugins();
            } finally {
                pluginClasses.release();
            }
        }
        wiring.run();
        try {
            return wiring.get();
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof ShiftwatchException worded
                    ? worded
                    : ShiftwatchException.failure("Shiftwatch cannot start: " + failed.getCause(), failed);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw ShiftwatchException.failure("Shiftwatch was interrupted while starting.", interrupted);
        }
    }
}
