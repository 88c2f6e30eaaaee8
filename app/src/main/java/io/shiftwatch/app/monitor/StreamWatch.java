package io.shiftwatch.app.monitor;

import io.shiftwatch.app.input.Lane;
import io.shiftwatch.app.input.Sample;
import io.shiftwatch.app.input.Series;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.app.state.StateFile;
import io.shiftwatch.engines.monitor.MonitorPlan;
import org.jspecify.annotations.Nullable;

/** Watches data that are one stream. */
final class StreamWatch implements Watch {
    private final MonitorOutput output;
    private final boolean repaysThread;
    private final Terminal terminal;
    private @Nullable Pass started;

    /** Takes whether the data are worth reading on a second thread. */
    StreamWatch(MonitorOutput output, boolean repaysThread, Terminal terminal) {
        this.output = output;
        this.repaysThread = repaysThread;
        this.terminal = terminal;
    }

    @Override
    public void run(Series series, MonitorPlan plan, @Nullable StateFile state) {
        Lane lane = series.lane();
        Pass pass = state == null
                ? new Pass(
                        series, lane, plan, plan.needsLength() ? series.readAhead(MonitorPlan.READ_AHEAD) : 0, output)
                : new Pass(series, lane, state.resume(series, lane, plan), output);
        started = pass;
        // A state follows the rows as they are read, so they must stay in step with the monitor.
        if (state == null && repaysThread) {
            series.readInBackground(pass::take);
        } else {
            for (Sample sample = series.next(); sample != null; sample = series.next()) {
                pass.take(sample);
            }
        }
        pass.end();
        terminal.warn(pass.warnings());
    }

    @Override
    public long alarms() {
        return started == null ? 0 : started.alarms();
    }
}
