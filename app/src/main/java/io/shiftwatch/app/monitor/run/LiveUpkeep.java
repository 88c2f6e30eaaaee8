package io.shiftwatch.app.monitor.run;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.live.Heartbeat;
import io.shiftwatch.app.state.StateFile;
import org.jspecify.annotations.Nullable;

/** What a run on live data does between reads: it shows what it has, and saves its state about every ten seconds. */
final class LiveUpkeep implements Heartbeat {
    /** Data that never pause have their alarms shown after this time, unless they came in a few reads, as a short file does. */
    private static final long SHOW_NANOS = 1_000_000_000L;

    private static final int FEW_READS = 4;
    private static final long SAVE_NANOS = 10_000_000_000L;

    private final MonitorView view;
    private final @Nullable StateFile state;
    private final Runnable warn;
    private long shownAt = System.nanoTime();
    private long savedAt = System.nanoTime();
    private long reads;

    /** Takes, as {@code warn}, what gives the warnings so far. */
    LiveUpkeep(MonitorView view, @Nullable StateFile state, Runnable warn) {
        this.view = view;
        this.state = state;
        this.warn = warn;
    }

    @Override
    public void beat(Flow flow) {
        long now = System.nanoTime();
        reads += flow == Flow.READING ? 1 : 0;
        if (flow == Flow.WAITING) {
            view.flush();
        }
        if (flow == Flow.PAUSED ? reads > 0 : reads > FEW_READS && now - shownAt > SHOW_NANOS) {
            reads = 0;
            shownAt = now;
            view.writeAlarms();
            warn.run();
        }
        if (state != null && now - savedAt > SAVE_NANOS && state.isBehind() && view.writeAlarms()) {
            try {
                state.save();
            } catch (ShiftwatchException failure) {
                // Watching matters more, and the disk may have room again by the next try.
                view.warn(String.valueOf(failure.getMessage()));
            }
            savedAt = System.nanoTime();
        }
    }
}
