package io.shiftwatch.host;

import io.shiftwatch.api.Internal;
import io.shiftwatch.api.ShiftwatchException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Makes the host of {@link Shiftwatch#create()} on two threads. One starts the injector, and whichever is free first
 * loads the plugins. Each step runs once.
 */
@Internal
public final class Startup {
    private final FutureTask<Catalog> catalog;
    private final FutureTask<Shiftwatch> host;

    private Startup(Setup setup) {
        FutureTask<Catalog> loading = new FutureTask<>(() -> Catalog.load(setup));
        this.catalog = loading;
        this.host = new FutureTask<>(() -> new ShiftwatchModule(setup, () -> finish(loading)).wire());
    }

    /** Returns a start-up that has done nothing yet. */
    public static Startup create() {
        return new Startup(Shiftwatch.builder().snapshot());
    }

    /** Begins the work in the background. Calling this is optional. */
    public void begin() {
        Thread wiring = new Thread(host, "shiftwatch-wiring");
        wiring.setDaemon(true);
        wiring.start();
    }

    /** Does whatever no other thread has begun, and returns the host. */
    public Shiftwatch host() {
        catalog.run();
        return finish(host);
    }

    private static <T> T finish(FutureTask<T> task) {
        // This does nothing if another thread has begun the task.
        task.run();
        try {
            return task.get();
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
