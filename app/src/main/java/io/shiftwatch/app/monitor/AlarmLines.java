package io.shiftwatch.app.monitor;

import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.engines.monitor.Alarm;

/** Writes a line of JSON for each alarm, and for each stream that fails, as it happens. */
final class AlarmLines implements MonitorOutput, FleetOutput {
    private final Terminal terminal;
    private final boolean live;

    /** If the input is {@code live}, each line is sent on at once. */
    AlarmLines(Terminal terminal, boolean live) {
        this.terminal = terminal;
        this.live = live;
    }

    @Override
    public void alarm(Alarm alarm) {
        print(JsonResult.put(alarm, new Json()));
    }

    @Override
    public MonitorOutput stream(String key) {
        return new MonitorOutput() {
            @Override
            public void alarm(Alarm alarm) {
                print(JsonResult.put(alarm, new Json().put("key", key)));
            }
        };
    }

    @Override
    public void failed(String key, String error) {
        print(new Json().put("key", key).put("error", error));
    }

    @Override
    public void finish(Fleet fleet) {
        terminal.flush();
        terminal.note(fleet.outlook().sentence());
    }

    private void print(Json line) {
        line.printLine(terminal);
        if (live) {
            terminal.flush();
        }
    }
}
