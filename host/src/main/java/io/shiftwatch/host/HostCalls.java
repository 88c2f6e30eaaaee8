package io.shiftwatch.host;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ShiftwatchException;
import java.util.function.Function;
import java.util.function.Supplier;

/** What surrounds each call of a host: progress, cancellation, the refusal once it is closed, and words for a plugin's fault. */
final class HostCalls {
    private final Catalog catalog;
    private volatile boolean closed;

    HostCalls(Catalog catalog) {
        this.catalog = catalog;
    }

    void close() {
        closed = true;
    }

    /** Marks the start and end of a call, since only work that can count its steps reports them. */
    <T> T announced(String task, EngineSettings settings, Supplier<T> work) {
        checkOpen();
        settings.progress().report(task, 0, 1);
        try {
            return work.get();
        } finally {
            settings.progress().report(task, 1, 1);
        }
    }

    /** Runs long work, which stops when the caller cancels it or the host closes. */
    <T> T run(Object subject, EngineSettings given, Function<EngineSettings, T> work) {
        checkOpen();
        EngineSettings bound = given.toBuilder()
                .cancelWhen(() -> {
                    given.checkCancelled();
                    return closed;
                })
                .build();
        try {
            return guarded(subject, () -> {
                bound.checkCancelled();
                return work.apply(bound);
            });
        } catch (ShiftwatchException | IllegalStateException stopped) {
            // Closing takes a plugin's jar from under its code, and what follows is no fault of the plugin.
            if (closed) {
                bound.checkCancelled();
            }
            throw stopped;
        }
    }

    /** Runs work that calls into plugins, and turns whatever they throw unexpectedly into a failure that names them. */
    <T> T guarded(Object subject, Supplier<T> work) {
        checkOpen();
        try {
            return work.get();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
            throw catalog.explain(fault, subject.toString());
        }
    }

    void checkOpen() {
        if (closed) {
            throw new IllegalStateException("This host is closed.");
        }
    }
}
