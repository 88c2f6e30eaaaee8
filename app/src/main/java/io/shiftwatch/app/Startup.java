package io.shiftwatch.app;

import com.google.inject.Injector;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.host.Shiftwatch;
import io.shiftwatch.host.ShiftwatchModule;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Makes the standard injector and its host once, on a second thread if it is asked in time. */
final class Startup {
    private final FutureTask<Injector> wiring = new FutureTask<>(new Creation());

    /** Not a lambda: a JVM's first lambda is slow to link, and the second thread would begin that much later. */
    private static final class Creation implements Callable<Injector> {
        @Override
        public Injector call() {
            Injector injector = AppModule.injector(ShiftwatchModule.create());
            ShiftwatchModule.provide(injector.getProvider(Shiftwatch.class));
            return injector;
        }
    }

    /** Begins the work in the background. Calling this is optional. */
    void begin() {
        Thread loading = new Thread(wiring, "shiftwatch-startup");
        loading.setDaemon(true);
        loading.start();
    }

    /** Returns the injector, making it here unless the other thread has begun to. */
    Injector injector() {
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
