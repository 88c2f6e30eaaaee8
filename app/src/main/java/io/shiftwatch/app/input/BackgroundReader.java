package io.shiftwatch.app.input;

import io.shiftwatch.api.ShiftwatchException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads samples on a thread of its own, a few batches ahead of whoever takes them. A failure is handed over in its
 * place, after the samples before it. A batch is held back until it is full, so this does not suit a live source.
 */
final class BackgroundReader implements AutoCloseable {
    private static final int SAMPLES = 2048;
    private static final int BATCHES_AHEAD = 4;

    /** A batch ends early at this many values and characters, so that long labels and subgroups cannot fill the heap. */
    private static final int MOST_WEIGHT = 1 << 17;

    private final BlockingQueue<Batch> ready = new ArrayBlockingQueue<>(BATCHES_AHEAD);
    private final Thread thread;
    private volatile boolean closed;
    private Batch taking = new Batch();

    /** Starts to read. Until the end has been taken or this is closed, nobody else may use the source. */
    BackgroundReader(Supplier<@Nullable Sample> source) {
        thread = new Thread(() -> produce(source), "shiftwatch-reader");
        thread.setDaemon(true);
        thread.start();
    }

    private void produce(Supplier<@Nullable Sample> source) {
        Batch batch = new Batch();
        try {
            for (Sample sample = source.get(); sample != null; sample = source.get()) {
                batch.add(sample);
                if (batch.isFull()) {
                    Batch next = new Batch();
                    hand(batch);
                    batch = next;
                    if (closed) {
                        return;
                    }
                }
            }
        } catch (RuntimeException | Error failure) {
            batch.failure = failure;
        }
        batch.last = true;
        hand(batch);
    }

    private void hand(Batch batch) {
        try {
            if (!closed) {
                ready.put(batch);
            }
        } catch (InterruptedException stopped) {
            closed = true;
        }
    }

    /** Takes the next sample, or returns null at the end. */
    @Nullable
    Sample next() {
        while (taking.taken == taking.size) {
            if (taking.failure instanceof RuntimeException failure) {
                throw failure;
            } else if (taking.failure instanceof Error failure) {
                throw failure;
            } else if (taking.last) {
                return null;
            }
            taking = await();
        }
        return taking.samples[taking.taken++];
    }

    private Batch await() {
        try {
            return ready.take();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw ShiftwatchException.failure("Reading was interrupted.", interrupted);
        }
    }

    /** Stops the thread, and waits until it has let go of the source. */
    @Override
    public void close() {
        closed = true;
        ready.clear();
        try {
            thread.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Each sample is a new object, so that the two threads never write to the same memory. */
    private static final class Batch {
        final Sample[] samples = new Sample[SAMPLES];
        int size;
        int weight;
        int taken;
        boolean last;

        @Nullable
        Throwable failure;

        boolean isFull() {
            return size == SAMPLES || weight >= MOST_WEIGHT;
        }

        void add(Sample sample) {
            samples[size++] = sample;
            weight += sample.count + sample.exogenous.length + (sample.label == null ? 0 : sample.label.length());
        }
    }
}
