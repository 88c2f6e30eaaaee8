package io.shiftwatch.engines.reproduce;

import io.shiftwatch.api.EngineSettings;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;

/** Runs independent tasks on the threads that the settings allow. The caller works too, so none waits in a queue. */
final class ParallelTasks {
    private ParallelTasks() {}

    /** Returns the tasks' results in order. If one throws, those not yet begun are dropped. */
    static <T> List<T> runAll(List<FutureTask<T>> tasks, EngineSettings settings) {
        Runnable drain = () -> tasks.forEach(FutureTask::run);
        Executor executor = settings.executor().orElse(job -> {
            Thread thread = new Thread(job, "shiftwatch-reproduce");
            thread.setDaemon(true);
            thread.start();
        });
        try {
            for (int i = 1; i < Math.min(settings.threads(), tasks.size()); i++) {
                try {
                    executor.execute(drain);
                } catch (RejectedExecutionException full) {
                    break;
                }
            }
            for (FutureTask<T> task : tasks) {
                settings.checkCancelled();
                task.run();
            }
            return tasks.stream().map(task -> result(task, settings)).toList();
        } finally {
            tasks.forEach(task -> task.cancel(false));
        }
    }

    /** Waits for a task, and returns its result or throws what it threw. */
    static <T> T result(FutureTask<T> task, EngineSettings settings) {
        try {
            return task.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            settings.checkCancelled();
            throw new IllegalStateException(interrupted);
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(failed);
        }
    }
}
