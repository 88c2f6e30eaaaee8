package io.shiftwatch.app.monitor.view;

import io.shiftwatch.app.monitor.run.Fleet;
import io.shiftwatch.app.monitor.run.MonitorView;
import io.shiftwatch.app.monitor.run.StreamRun;
import io.shiftwatch.app.monitor.summary.FleetSummary;
import io.shiftwatch.app.monitor.summary.StreamSummary;
import io.shiftwatch.app.monitor.summary.Wording;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.app.plot.Point;
import io.shiftwatch.app.plot.TextChart;
import io.shiftwatch.app.plot.Trace;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.engines.monitor.Alarm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints the summary. One stream gets a small chart if a person is looking; live keys get each alarm as it happens. */
public final class TableView implements MonitorView {
    private static final int LISTED = 50;

    private final Terminal terminal;
    private final boolean live;
    private final StreamSummary summary = new StreamSummary(LISTED);
    private final @Nullable Trace trace;
    private boolean announced;

    /** Takes whether the input may pause. */
    public TableView(Terminal terminal, boolean live) {
        this.terminal = terminal;
        this.live = live;
        this.trace = terminal.isScreen() ? new Trace(TextChart.STRETCHES) : null;
    }

    @Override
    public void sample(StreamRun run, SampleBuffer sample, @Nullable Alarm alarm) {
        String key = run.rows().key();
        if (key == null) {
            summary.sample(run.monitor(), sample, alarm);
            if (trace != null) {
                trace.add(Point.of(sample.label(), run.monitor()));
            }
        } else if (live && alarm != null) {
            terminal.line("Alarm at " + alarm.label() + ": '" + key + "' went " + Wording.direction(alarm.direction())
                    + ". The change most likely began at " + alarm.changeLabel() + ", and the shift is "
                    + Wording.shift(alarm) + ".");
            terminal.flush();
            announced = true;
        }
    }

    @Override
    public void finish(Fleet fleet) {
        if (announced) {
            terminal.line("");
        }
        fleet.only()
                .map(summary::account)
                .orElseGet(() -> FleetSummary.account(fleet, LISTED))
                .print(terminal, trace == null ? List.of() : TextChart.lines(trace));
    }
}
