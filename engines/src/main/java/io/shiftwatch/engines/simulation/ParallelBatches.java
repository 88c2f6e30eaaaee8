package io.shiftwatch.engines.simulation;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ShiftwatchException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Works through numbered batches in parallel, and merges their results in order, so that the outcome does not depend
 * on the threads. The caller works too, and waits only for batches that have begun: a busy executor cannot block it.
 *
 * @param <T> the result of a batch
 */
final class ParallelBatches<T> {
    /** The work of one batch. It calls {@code checkpoint} often, which throws once the result is no longer wanted. */
    interface Work<T> {
        T run(int batch, int runs, Runnable checkpoint);
    }

    /** Batches that each thread may be ahead of the merge. This bounds the results held in memory. */
    private static final int LEAD = 8;

    private final EngineSettings settings;
    private final String task;
    private final int runs;
    private final int batchSize;
    private final int count;
    private final Work<T> work;
    private final Predicate<T> merge;

    // All guarded by this. An outcome gives a batch's result or throws its failure, so failures keep their order too.
    private final Map<Integer, Supplier<T>> outcomes = new HashMap<>();
    private int claimed;
    private int merged;
    private int active;
    private @Nullable Throwable failure;
    private volatile boolean stopped;

    /** Prepares the work. {@code merge} is called by one thread at a time, and returns false to stop early. */
    ParallelBatches(EngineSettings settings, String task, int runs, int batchSize, Work<T> work, Predicate<T> merge) {
        this.settings = settings;
        this.task = task;
        this.runs = runs;
        this.batchSize = batchSize;
        this.count = (runs + batchSize - 1) / batchSize;
        this.work = work;
        this.merge = merge;
    }

    /** Does the work. No batch is running, and no thread of its own is alive, when it returns or throws. */
    void run() {
        List<Thread> own = new ArrayList<>();
        Executor executor = settings.executor().orElse(job -> {
            Thread thread = new Thread(job, "shiftwatch-simulation-" + own.size());
            thread.setDaemon(true);
            thread.start();
            own.add(thread);
        });
        try {
            startWorkers(executor);
            drain();
            awaitMerge();
        } finally {
            finish(own);
        }
        settings.checkCancelled();
        synchronized (this) {
            if (failure != null) {
                throw unchecked(failure);
            }
            if (merged < count) {
                throw ShiftwatchException.failure("A thread of the simulation was interrupted.", null);
            }
        }
        settings.progress().report(task, runs, runs);
    }

    private void startWorkers(Executor executor) {
        for (int i = 1; i < Math.min(settings.threads(), count); i++) {
            try {
                executor.execute(this::drain);
            } catch (RejectedExecutionException full) {
                return;
            }
        }
    }

    private void drain() {
        for (int batch = claim(); batch >= 0; batch = claim()) {
            Supplier<T> outcome;
            try {
                T result = work.run(batch, Math.min(batchSize, runs - batch * batchSize), this::checkpoint);
                outcome = () -> result;
            } catch (Throwable thrown) {
                outcome = () -> {
                    throw unchecked(thrown);
                };
            }
            deliver(batch, outcome);
        }
    }

    private void checkpoint() {
        if (stopped) {
            throw new CancellationException();
        }
        settings.checkCancelled();
    }

    private synchronized int claim() {
        while (!stopped && claimed < count && claimed - merged >= LEAD * settings.threads()) {
            pause();
        }
        if (stopped || claimed == count) {
            return -1;
        }
        active++;
        return claimed++;
    }

    private synchronized void deliver(int batch, Supplier<T> outcome) {
        try {
            outcomes.put(batch, outcome);
            while (!stopped && outcomes.containsKey(merged)) {
                if (!merge.test(Objects.requireNonNull(outcomes.remove(merged)).get())) {
                    merged = count;
                    stopped = true;
                } else if (++merged < count) {
                    settings.progress().report(task, (long) merged * batchSize, runs);
                }
            }
        } catch (Throwable thrown) {
            failure = thrown;
            stopped = true;
        } finally {
            active--;
            notifyAll();
        }
    }

    private synchronized void awaitMerge() {
        while (!stopped && merged < count) {
            pause();
        }
    }

    @SuppressWarnings("WaitNotInLoop") // Every caller loops.
    private synchronized void pause() {
        try {
            wait();
        } catch (InterruptedException interrupted) {
            stopped = true;
            notifyAll();
            Thread.currentThread().interrupt();
        }
    }

    private void finish(List<Thread> own) {
        boolean interrupted = false;
        synchronized (this) {
            stopped = true;
            notifyAll();
            while (active > 0) {
                interrupted |= Thread.interrupted();
                pause();
            }
        }
        for (Thread thread : own) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException again) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException exception
                ? exception
                : ShiftwatchException.failure("The simulation failed: " + thrown, thrown);
    }
}
