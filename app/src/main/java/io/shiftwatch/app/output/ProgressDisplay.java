package io.shiftwatch.app.output;

import io.shiftwatch.api.Progress;
import java.io.PrintStream;
import java.util.function.BooleanSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * Draws a bar once work has gone on for a while, and wipes it before anything else is shown. A task of one step cannot
 * count its work, so the seconds that it has taken are shown, whenever no part of it has a bar.
 */
final class ProgressDisplay implements Progress {
    static final long PATIENCE_NANOS = 1_000_000_000L;
    private static final int WIDTH = 78;
    private static final long TICK_MILLIS = 250;

    private final PrintStream err;
    private final BooleanSupplier isTerminal;
    private final long patienceNanos;
    private final long start = System.nanoTime();
    private @Nullable Boolean visible;
    private @Nullable Bar bar;

    // The tasks of one step that are under way, and the first of them.
    private int waiting;
    private String waitingFor = "";
    private long waitingSince;
    private boolean ticking;
    private boolean clockShown;
    private boolean noticed;

    ProgressDisplay(PrintStream err, BooleanSupplier isTerminal, long patienceNanos) {
        this.patienceNanos = patienceNanos;
        this.err = err;
        this.isTerminal = isTerminal;
    }

    @Override
    public synchronized void report(String task, long done, long total) {
        if (total == 1) {
            reportUncounted(task, done == 0);
            return;
        }
        if (!isDue()) {
            return;
        }
        if (clockShown || (bar != null && (done >= total || !bar.task.equals(task)))) {
            clear();
        }
        if (done < total) {
            if (bar == null) {
                bar = new Bar(err, task, done, total);
            }
            bar.step(done, total);
        }
    }

    /** Only the first is shown, since each part of a long command would say much the same. */
    @Override
    public synchronized void notice(String sentence) {
        if (!noticed) {
            noticed = true;
            clear();
            err.print(Text.printable("Note: " + sentence) + "\n");
            err.flush();
        }
    }

    private boolean isDue() {
        if (System.nanoTime() - start < patienceNanos) {
            return false;
        }
        if (visible == null) {
            visible = isTerminal.getAsBoolean();
        }
        return visible;
    }

    private void reportUncounted(String task, boolean begins) {
        if (!begins) {
            waiting = Math.max(0, waiting - 1);
            if (waiting == 0 && clockShown) {
                clear();
            }
        } else if (waiting++ == 0) {
            waitingFor = task;
            waitingSince = System.nanoTime();
            if (!ticking && (visible == null || visible)) {
                ticking = true;
                Thread clock = new Thread(this::keepTime, "shiftwatch-progress");
                clock.setDaemon(true);
                clock.start();
            }
        }
    }

    private synchronized void keepTime() {
        try {
            do {
                wait(TICK_MILLIS);
                long millis = (System.nanoTime() - waitingSince) / 1_000_000;
                if (waiting > 0 && bar == null && millis >= TICK_MILLIS && isDue()) {
                    err.print("\r" + Text.printable(waitingFor) + "... " + Math.round(millis / 1000.0) + " s");
                    err.flush();
                    clockShown = true;
                }
            } while (waiting > 0);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            ticking = false;
        }
    }

    synchronized void clear() {
        if (clockShown) {
            err.print("\r" + " ".repeat(WIDTH) + "\r");
            err.flush();
            clockShown = false;
        }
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
