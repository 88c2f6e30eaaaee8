package io.shiftwatch.app.live;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.function.BooleanSupplier;

/** Bytes that may be slow to come. It keeps a heartbeat while it waits, and ends when a signal asks for that. */
abstract class LiveBytes extends InputStream {
    static final int PAUSE_MILLIS = 200;

    /** After a signal, what has already come is still read, but for no longer than this. */
    private static final long DRAIN_NANOS = 2_000_000_000L;

    private final Heartbeat heartbeat;
    private final BooleanSupplier stop;
    private boolean draining;
    private long drainStart;
    private boolean midLine;
    private boolean stopped;

    LiveBytes(Heartbeat heartbeat, BooleanSupplier stop) {
        this.heartbeat = heartbeat;
        this.stop = stop;
    }

    /** Reads what has come, waiting {@link #PAUSE_MILLIS} for it if told to. Returns 0 for nothing yet, or -1 at the end. */
    abstract int poll(byte[] into, int offset, int length, boolean wait) throws IOException, InterruptedException;

    /** Tells whether a signal ended it. */
    boolean isStopped() {
        return stopped;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        if (!draining && stop.getAsBoolean()) {
            draining = true;
            drainStart = System.nanoTime();
        }
        boolean overdue = draining && System.nanoTime() - drainStart > DRAIN_NANOS;
        stopped |= overdue && !midLine;
        try {
            // A line that has begun is read to its end, and no further.
            int count = stopped ? -1 : await(into, offset, overdue ? 1 : length);
            midLine = count > 0 && into[offset + count - 1] != '\n' && into[offset + count - 1] != '\r';
            return count;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the wait for it was interrupted");
        }
    }

    private int await(byte[] into, int offset, int length) throws IOException, InterruptedException {
        heartbeat.beat(Heartbeat.Flow.READING);
        int count = poll(into, offset, length, false);
        for (Heartbeat.Flow flow = Heartbeat.Flow.WAITING; count == 0; flow = Heartbeat.Flow.PAUSED) {
            heartbeat.beat(flow);
            boolean last = stop.getAsBoolean();
            count = poll(into, offset, length, true);
            if (count == 0 && last) {
                stopped = true;
                return -1;
            }
        }
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }
}
