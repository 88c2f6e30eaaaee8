package io.shiftwatch.app.output;

import io.shiftwatch.api.Progress;
import java.io.PrintStream;
import java.util.function.BooleanSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Draws a bar once work has gone on for a while, and wipes it before anything else is shown. */
final class ProgressDisplay implements Progress {
    static final long PATIENCE_NANOS = 1_000_000_000L;
    private static final int WIDTH = 78;

    private final PrintStream err;
    private final BooleanSupplier isTerminal;
    private final long patienceNanos;
    private final long start = System.nanoTime();
    private @Nullable Boolean visible;
    private @Nullable Bar bar;

    ProgressDisplay(PrintStream err, BooleanSupplier isTerminal, long patienceNanos) {
        this.patienceNanos = patienceNanos;
        this.err = err;
        this.isTerminal = isTerminal;
    }

    @Override
    public synchronized void report(String task, long done, long total) {
        if (System.nanoTime() - start < patienceNanos) {
            return;
        }
        if (visible == null) {
            visible = isTerminal.getAsBoolean();
        }
        if (bar != null && (done >= total || !bar.task.equals(task))) {
            clear();
        }
        if (visible && done < total) {
            if (bar == null) {
                bar = new Bar(err, task, done, total);
            }
            bar.step(done, total);
        }
    }

    synchronized void clear() {
        if (bar != null) {
            bar.wipe();
            bar = null;
        }
    }

    /** A class of its own, so that the library is loaded only when a bar is drawn. */
    private static final class Bar {
        private final PrintStream err;
        private final String task;
        private final ProgressBar drawing;
        private boolean wiped;

        Bar(PrintStream err, String task, long done, long total) {
            this.err = err;
            this.task = task;
            this.drawing = new ProgressBarBuilder()
                    .setTaskName(Text.printable(task))
                    .setInitialMax(total)
                    .startsFrom(done, java.time.Duration.ZERO)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build();
        }

        void step(long done, long total) {
            drawing.maxHint(total).stepTo(done);
        }

        private synchronized void draw(String line) {
            if (!wiped) {
                err.print("\r" + line);
                err.flush();
            }
        }

        void wipe() {
            synchronized (this) {
                draw(" ".repeat(WIDTH) + "\r");
                wiped = true;
            }
            drawing.close();
        }
    }
}
