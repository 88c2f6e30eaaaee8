package io.shiftwatch.app.monitor.view;

import io.shiftwatch.app.monitor.run.Fleet;
import io.shiftwatch.app.monitor.run.MonitorView;
import io.shiftwatch.app.monitor.run.StreamRun;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.engines.monitor.Alarm;
import java.util.List;

/** Writes a line of JSON for each alarm, and for each stream that fails, as it happens. */
public final class JsonLinesView implements MonitorView {
    private final Terminal terminal;
    private final boolean live;

    /** If the input is {@code live}, each line is sent on at once. */
    public JsonLinesView(Terminal terminal, boolean live) {
        this.terminal = terminal;
        this.live = live;
    }

    @Override
    public void sample(StreamRun run, SampleBuffer sample, List<Alarm> begun) {
        for (Alarm alarm : begun) {
            String key = run.rows().key();
            print(MonitorJson.alarm(run, alarm, key == null ? new Json() : new Json().put("key", key)));
        }
    }

    @Override
    public boolean writeAlarms() {
        return true;
    }

    @Override
    public void failed(String key, String error) {
        print(new Json().put("key", key).put("error", error));
    }

    @Override
    public void finish(Fleet fleet) {
        WarningsView.noteFalseAlarms(fleet, terminal);
    }

    private void print(Json line) {
        line.printLine(terminal);
        if (live) {
            terminal.flush();
        }
    }
}
