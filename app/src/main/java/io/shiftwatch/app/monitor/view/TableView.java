package io.shiftwatch.app.monitor.view;

import io.shiftwatch.app.monitor.run.Fleet;
import io.shiftwatch.app.monitor.run.MonitorView;
import io.shiftwatch.app.monitor.run.StreamRun;
import io.shiftwatch.app.monitor.summary.AutoCommand;
import io.shiftwatch.app.monitor.summary.FleetSummary;
import io.shiftwatch.app.monitor.summary.StreamSummary;
import io.shiftwatch.app.monitor.summary.Watched;
import io.shiftwatch.app.monitor.summary.Wording;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.app.plot.Point;
import io.shiftwatch.app.plot.TextChart;
import io.shiftwatch.app.plot.Trace;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.engines.monitor.Alarm;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints the summary. One stream gets a small chart if a person is looking; live data get each alarm as it happens. */
public final class TableView implements MonitorView {
    private static final int LISTED = 50;
    private static final int EVENTS_LISTED = 10;
    private static final int MOST_UNWRITTEN = 1000;

    private final Terminal terminal;
    private final boolean live;
    private final StreamSummary summary = new StreamSummary(LISTED, EVENTS_LISTED);
    private final AutoCommand remedy;
    private final @Nullable Trace trace;
    private final List<String> unwritten = new ArrayList<>();
    private boolean announced;

    /** Takes the command's words, and whether the input may pause. */
    public TableView(Terminal terminal, List<String> words, boolean live) {
        this.remedy = new AutoCommand(words);
        this.terminal = terminal;
        this.live = live;
        this.trace = terminal.isScreen() ? new Trace(TextChart.STRETCHES) : null;
    }

    @Override
    public void sample(StreamRun run, SampleBuffer sample, List<Alarm> begun) {
        String key = run.rows().key();
        if (key == null) {
            summary.sample(run.monitor(), sample, begun);
            if (trace != null) {
                trace.add(Point.of(sample.label(), run.monitor()));
            }
        }
        if (live && !begun.isEmpty()) {
            // One stream's alarms wait for a pause, so a pipe that brings a whole file gets the summary alone.
            begun.forEach(alarm -> unwritten.add(Wording.announcement(run, alarm)));
            if (key != null || unwritten.size() >= MOST_UNWRITTEN) {
                writeAlarms();
            }
        }
    }

    @Override
    public boolean writeAlarms() {
        announced |= !unwritten.isEmpty();
        unwritten.forEach(terminal::line);
        unwritten.clear();
        terminal.flush();
        return true;
    }

    @Override
    public void finish(Fleet fleet) {
        if (announced) {
            writeAlarms();
            terminal.line("");
        }
        fleet.only()
                .map(run -> summary.account(run, remedy, true))
                .orElseGet(() -> FleetSummary.account(fleet, remedy, LISTED))
                .print(
                        terminal,
                        trace == null
                                ? List.of()
                                : TextChart.lines(
                                        trace, Watched.titles(fleet.plan().settings())));
    }
}
