package io.shiftwatch.app.monitor;

import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.app.state.StateFile;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.data.sample.SampleStream;
import io.shiftwatch.engines.monitor.MonitorPlan;
import java.util.ArrayList;
import java.util.List;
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
    public void run(SampleReader series, MonitorPlan plan, @Nullable StateFile state) {
        List<SampleStream> found = new ArrayList<>();
        series.listen(found::add);
        SampleStream lane = found.get(0);
        Pass pass = state == null
                ? new Pass(
                        series, lane, plan, plan.needsLength() ? series.readAhead(MonitorPlan.READ_AHEAD) : 0, output)
                : new Pass(series, lane, state.resume(series, lane, plan), output);
        started = pass;
        // A state follows the rows as they are read, so they must stay in step with the monitor.
        if (state == null && repaysThread) {
            series.readInBackground(pass::take);
        } else {
            for (SampleBuffer sample = series.next(); sample != null; sample = series.next()) {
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
