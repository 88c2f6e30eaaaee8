package io.shiftwatch.app.live;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The bytes of a pipe. A read that would block is left to a second thread, which reads only what was asked for. */
final class PipeBytes extends LiveBytes {
    private final InputStream pipe;
    private final ExecutorService waiter = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "shiftwatch-pipe");
        thread.setDaemon(true);
        return thread;
    });
    private final byte[] arrived = new byte[1 << 16];
    private @Nullable Future<Integer> pending;
    private int start;
    private int end;

    PipeBytes(InputStream pipe, Heartbeat heartbeat, BooleanSupplier stop) {
        super(heartbeat, stop);
        this.pipe = pipe;
    }

    @Override
    int poll(byte[] into, int offset, int length, boolean wait) throws IOException, InterruptedException {
        if (start == end) {
            if (available() > 0) {
                return pipe.read(into, offset, length);
            }
            int count = wait ? receive() : 0;
            if (count <= 0) {
                return count;
            }
            start = 0;
            end = count;
        }
        int count = Math.min(length, end - start);
        System.arraycopy(arrived, start, into, offset, count);
        start += count;
        return count;
    }

    private int receive() throws IOException, InterruptedException {
        if (pending == null) {
            pending = waiter.submit(() -> pipe.read(arrived));
        }
        try {
            int count = pending.get(PAUSE_MILLIS, TimeUnit.MILLISECONDS);
            pending = null;
            return count;
        } catch (TimeoutException nothingYet) {
            return 0;
        } catch (ExecutionException failed) {
            Throwable cause = Objects.requireNonNull(failed.getCause());
            if (cause instanceof Error error) {
                throw error;
            }
            throw new IOException(cause.getMessage(), cause);
        }
    }

    /** The pipe is not asked while a read waits on it, since that holds its lock. */
    @Override
    public int available() throws IOException {
        return start < end || pending != null ? end - start : pipe.available();
    }

    @Override
    public void close() throws IOException {
        waiter.shutdownNow();
        pipe.close();
    }
}
