package io.shiftwatch.app.monitor;

import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.app.plot.Point;
import io.shiftwatch.app.plot.TextChart;
import io.shiftwatch.app.plot.Trace;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints the summary, with a small chart if a person is looking. */
final class Screen implements MonitorOutput {
    private static final int ALARMS_LISTED = 50;

    private final Terminal terminal;
    private final Summary summary = new Summary(ALARMS_LISTED);
    private final @Nullable Trace trace;

    Screen(Terminal terminal) {
        this.terminal = terminal;
        this.trace = terminal.isScreen() ? new Trace(TextChart.STRETCHES) : null;
    }

    @Override
    public void alarm(Alarm alarm) {
        summary.alarm(alarm);
    }

    @Override
    public void sample(SampleBuffer sample, Monitor monitor) {
        summary.sample(sample, monitor);
        if (trace != null) {
            trace.add(Point.of(sample.label(), monitor));
        }
    }

    @Override
    public void finish(Pass pass) {
        summary.account(pass).print(terminal, trace == null ? List.of() : TextChart.lines(trace));
    }
}
