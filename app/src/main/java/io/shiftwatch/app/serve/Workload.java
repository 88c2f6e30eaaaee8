package io.shiftwatch.app.serve;

import io.shiftwatch.api.ShiftwatchException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpStatus;

/** Keeps the requests under way within the {@link ServeLimits}. */
final class Workload implements AutoCloseable {
    private static final int TICK_MILLIS = 100;
    private static final int CLOSING_SECONDS = 5;

    private final ServeLimits limits;
    private final Semaphore places;
    private final Semaphore room;
    private final ThreadPoolExecutor workers;

    /** What a request does now and then while it waits. A failure means that its client has left. */
    interface Tick {
        void run() throws IOException;
    }

    Workload(ServeLimits limits) {
        this.limits = limits;
        this.places = new Semaphore(limits.admitted());
        this.room = new Semaphore(limits.bytesInAll());
        this.workers = new ThreadPoolExecutor(
                limits.running(), limits.running(), 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                    Thread worker = new Thread(work, "shiftwatch-request");
                    worker.setDaemon(true);
                    return worker;
                });
    }

    /** Takes a place for a request, or refuses at once. */
    Ticket admit() {
        if (!places.tryAcquire()) {
            throw busy(limits.admitted() + " requests");
        }
        return new Ticket();
    }

    private static Refusal busy(String with) {
        return new Refusal(HttpStatus.TOO_MANY_REQUESTS_429, "The server is busy with " + with + ". Try again soon.");
    }

    /** Waits a little for the commands that it stops, so that they delete their temporary files. */
    @Override
    public void close() {
        workers.shutdownNow();
        try {
            workers.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** One request's share. Closing it cancels the request's work. */
    final class Ticket implements AutoCloseable {
        private final long deadline = System.nanoTime() + limits.time().toNanos();
        private int held;
        private volatile boolean closed;

        /** Reads a whole upload, whose length is negative if it was not declared. */
        byte[] receive(Supplier<InputStream> upload, long length) throws IOException {
            checkSize(length);
            InputStream body = upload.get();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            byte[] block = new byte[1 << 16];
            for (int count = body.read(block); count >= 0; count = body.read(block)) {
                checkSize((long) held + count);
                checkTime();
                if (!room.tryAcquire(count)) {
                    throw busy("other uploads");
                }
                held += count;
                bytes.write(block, 0, count);
            }
            return bytes.toByteArray();
        }

        /** Waits for a worker to do the work, and returns its result. */
        <T> T await(Callable<T> work, Tick tick) throws IOException {
            FutureTask<T> task = new FutureTask<>(work);
            workers.execute(task);
            try {
                while (true) {
                    try {
                        return task.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
                    } catch (TimeoutException unfinished) {
                        checkTime();
                        tick.run();
                    }
                }
            } catch (ExecutionException failed) {
                throw worded(failed);
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
                throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE_503, "The server is stopping.");
            } finally {
                task.cancel(true);
                workers.remove(task);
            }
        }

        private RuntimeException worded(ExecutionException failed) {
            if (failed.getCause() instanceof OutOfMemoryError) {
                return ShiftwatchException.failure(
                        "Out of memory. Start the server with more, for example with JAVA_OPTS=-Xmx4g.", null);
            }
            return failed.getCause() instanceof RuntimeException fault
                    ? fault
                    : ShiftwatchException.failure("Shiftwatch failed: " + failed.getCause(), failed);
        }

        boolean isClosed() {
            return closed;
        }

        private void checkSize(long length) {
            if (length > limits.bytes()) {
                throw new Refusal(
                        HttpStatus.PAYLOAD_TOO_LARGE_413,
                        "The file is larger than " + limits.size() + ", which is the limit. Use the command line.");
            }
        }

        private void checkTime() {
            if (System.nanoTime() - deadline > 0) {
                throw new Refusal(
                        HttpStatus.SERVICE_UNAVAILABLE_503,
                        "The request took more than " + limits.time().toSeconds()
                                + " s, which is the limit. Ask for less, or use the command line.");
            }
        }

        @Override
        public void close() {
            closed = true;
            room.release(held);
            places.release();
        }
    }
}
