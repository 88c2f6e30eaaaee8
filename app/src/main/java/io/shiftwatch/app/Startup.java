package io.shiftwatch.app;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.host.Shiftwatch;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Makes the standard host once, on a second thread if it is asked in time. */
final class Startup {
    private final FutureTask<Shiftwatch> host = new FutureTask<>(new Creation());

    /** Not a lambda: a JVM's first lambda is slow to link, and the second thread would begin that much later. */
    private static final class Creation implements Callable<Shiftwatch> {
        @Override
        public Shiftwatch call() {
            return Shiftwatch.create();
        }
    }

    /** Begins the work in the background. Calling this is optional. */
    void begin() {
        Thread loading = new Thread(host, "shiftwatch-startup");
        loading.setDaemon(true);
        loading.start();
    }

    /** Returns the host, making it here unless the other thread has begun to. */
    Shiftwatch host() {
        host.run();
        try {
            return host.get();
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
