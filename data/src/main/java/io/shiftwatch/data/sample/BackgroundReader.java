package io.shiftwatch.data.sample;

import io.shiftwatch.api.ShiftwatchException;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads samples on a thread of its own, a few batches ahead of whoever takes them. A failure is handed over in its
 * place, after the samples before it. A batch is held back until it is full, so this does not suit a live source.
 */
final class BackgroundReader implements AutoCloseable {
    private static final int SAMPLES = 4096;
    private static final int BATCHES_AHEAD = 4;

    /** A batch ends early at this many values and characters, so that long labels and subgroups cannot fill the heap. */
    private static final int MOST_WEIGHT = 1 << 17;

    private final BlockingQueue<Batch> ready = new ArrayBlockingQueue<>(BATCHES_AHEAD);
    private final Semaphore caughtUp = new Semaphore(0);
    private final Thread thread;
    private volatile boolean closed;
    private final int variables;

    /** The batch that the reading thread is filling. */
    private Batch filling = new Batch();

    /** Prepares to read. From {@link #forEach} until the end has been taken or this is closed, nobody else may use the source. */
    BackgroundReader(Predicate<SampleBuffer> source, int variables) {
        this.variables = variables;
        thread = new Thread(() -> produce(source), "shiftwatch-reader");
        thread.setDaemon(true);
    }

    private void produce(Predicate<SampleBuffer> source) {
        try {
            SampleBuffer sample = new SampleBuffer(variables);
            while (source.test(sample)) {
                if (!filling.add(sample)) {
                    if (closed) {
                        return;
                    }
                    hand();
                    sample = new SampleBuffer(variables);
                }
            }
        } catch (RuntimeException | Error failure) {
            filling.failure = failure;
        }
        filling.last = true;
        hand();
    }

    /** For the source to call: waits until the action is done with every sample that it has given. */
    void awaitAction() {
        filling.awaited = true;
        hand();
        if (!closed) {
            caughtUp.acquireUninterruptibly();
        }
    }

    private void hand() {
        Batch batch = filling;
        filling = batch.last ? batch : new Batch();
        try {
            if (!closed) {
                ready.put(batch);
            }
        } catch (InterruptedException stopped) {
            closed = true;
        }
    }

    /** Gives each sample to an action, in a buffer that {@code buffers} is told of first. A sample is good until the next. */
    void forEach(Consumer<SampleBuffer> buffers, Consumer<SampleBuffer> action) {
        thread.start();
        Batch batch;
        do {
            batch = await();
            SampleBuffer sample = new SampleBuffer(variables);
            if (batch.size > 0) {
                buffers.accept(sample);
            }
            batch.forEach(action, sample);
            if (batch.awaited) {
                caughtUp.release();
            }
        } while (!batch.last);
        if (batch.failure instanceof RuntimeException failure) {
            throw failure;
        } else if (batch.failure instanceof Error failure) {
            throw failure;
        }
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
        caughtUp.release();
        try {
            thread.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * Samples side by side, since a line of memory that passes between distant cores costs more than reading a row. For
     * the same reason each thread makes its own {@link SampleBuffer} for a batch, far from what the other writes.
     */
    private static final class Batch {
        final long[] rows = new long[SAMPLES];
        final long[] gapsBefore = new long[SAMPLES];
        final @Nullable String[] labels = new String[SAMPLES];
        final int[] counts = new int[SAMPLES];
        /** For each sample, its exposure, its values and its explanatory values. */
        double[] numbers = new double[2 * SAMPLES];

        int size;
        int at;
        int characters;
        boolean last;
        boolean awaited;

        @Nullable
        Throwable failure;

        /** Takes a sample, and tells whether there is room for another. */
        boolean add(SampleBuffer sample) {
            int end = at + 1 + sample.count + sample.exogenous.length;
            if (end > numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * end);
            }
            numbers[at++] = sample.exposure;
            for (int i = 0; i < sample.count; i++) {
                numbers[at++] = sample.values[i];
            }
            for (double variable : sample.exogenous) {
                numbers[at++] = variable;
            }
            characters += sample.label == null ? 0 : sample.label.length();
            rows[size] = sample.row;
            gapsBefore[size] = sample.gapsBefore;
            labels[size] = sample.label;
            counts[size++] = sample.count;
            return size < SAMPLES && at + characters < MOST_WEIGHT;
        }

        void forEach(Consumer<SampleBuffer> action, SampleBuffer sample) {
            at = 0;
            for (int taken = 0; taken < size; taken++) {
                sample.row = rows[taken];
                sample.gapsBefore = gapsBefore[taken];
                sample.label = labels[taken];
                sample.exposure = numbers[at++];
                sample.count = 0;
                for (int left = counts[taken]; left > 0; left--) {
                    sample.add(numbers[at++]);
                }
                for (int i = 0; i < sample.exogenous.length; i++) {
                    sample.exogenous[i] = numbers[at++];
                }
                action.accept(sample);
            }
        }
    }
}
