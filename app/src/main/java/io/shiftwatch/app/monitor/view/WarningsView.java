package io.shiftwatch.app.monitor.view;

import io.shiftwatch.app.monitor.run.Fleet;
import io.shiftwatch.app.monitor.run.MonitorView;
import io.shiftwatch.app.monitor.run.StreamRun;
import io.shiftwatch.app.monitor.summary.FleetSummary;
import io.shiftwatch.app.monitor.summary.SharedWarnings;
import io.shiftwatch.app.output.Terminal;
import java.util.HashSet;
import java.util.Set;

/** Tells a person of failures and warnings on standard error, without a line for each of thousands of streams. */
final class WarningsView implements MonitorView {
    private static final int LISTED = 5;

    private final Terminal terminal;
    private final Set<String> said = new HashSet<>();
    private long failures;

    WarningsView(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void warn(String sentence) {
        if (said.add(sentence)) {
            terminal.note("Warning: " + sentence);
        }
    }

    @Override
    public void failed(String key, String error) {
        if (++failures <= LISTED) {
            warn("Stream '" + key + "' is not watched further. " + error);
        }
    }

    @Override
    public void finish(Fleet fleet) {
        terminal.flush();
        if (failures > LISTED) {
            warn((failures - LISTED) + " more failed. --format json lists them all.");
        }
        fleet.warnings().forEach(this::warn);
        fleet.only()
                .map(StreamRun::warnings)
                .orElseGet(() -> SharedWarnings.inBrief(fleet))
                .forEach(this::warn);
    }

    /** Says how many false alarms to expect of grouped data, for the forms that have no place for that. */
    static void noteFalseAlarms(Fleet fleet, Terminal terminal) {
        if (fleet.only().isEmpty()) {
            terminal.flush();
            terminal.note("False alarms: " + String.join(" ", FleetSummary.falseAlarms(fleet)));
        }
    }
}
