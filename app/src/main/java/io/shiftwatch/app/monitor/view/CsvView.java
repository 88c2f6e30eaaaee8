package io.shiftwatch.app.monitor.view;

import io.shiftwatch.api.Signal;
import io.shiftwatch.app.monitor.run.Fleet;
import io.shiftwatch.app.monitor.run.MonitorView;
import io.shiftwatch.app.monitor.run.StreamRun;
import io.shiftwatch.app.monitor.summary.Wording;
import io.shiftwatch.app.output.Csv;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a CSV row for each sample as it is read. */
public final class CsvView implements MonitorView {
    private static final List<String> COLUMNS =
            List.of("index", "label", "value", "statistic", "lower", "upper", "alarm");

    private final Terminal terminal;
    private final Csv csv;
    private final boolean live;
    private final List<String> columns;
    private int details = -1;

    /** If the input is {@code live}, rows are sent on at a signal. */
    public CsvView(Terminal terminal, boolean live, boolean keyed) {
        this.columns = keyed ? Stream.concat(Stream.of("key"), COLUMNS.stream()).toList() : COLUMNS;
        this.terminal = terminal;
        this.csv = new Csv(terminal);
        this.live = live;
    }

    @Override
    public void sample(StreamRun run, SampleBuffer sample, @Nullable Alarm alarm) {
        Monitor monitor = run.monitor();
        String key = run.rows().key();
        long index = monitor.samples();
        head(monitor);
        if (key != null) {
            csv.text(key);
        }
        String label = sample.label();
        csv.integer(index)
                .text(label == null ? Long.toString(index) : label)
                .number(monitor.value())
                .number(monitor.statistic())
                .number(monitor.lowerLimit())
                .number(monitor.upperLimit())
                .text(Wording.direction(monitor.signal()));
        for (int i = 0; i < details; i++) {
            csv.number(monitor.detail(i));
        }
        if (monitor.followsTime()) {
            csv.number(monitor.expected());
        }
        csv.endRow();
        if (live && monitor.signal() != Signal.NONE) {
            terminal.flush();
        }
    }

    @Override
    public boolean writeAlarms() {
        return true;
    }

    @Override
    public void finish(Fleet fleet) {
        fleet.runs().limit(1).map(StreamRun::monitor).forEach(this::head);
        WarningsView.noteFalseAlarms(fleet, terminal);
    }

    private void head(Monitor monitor) {
        if (details < 0) {
            List<String> names = monitor.detailNames();
            details = names.size();
            csv.row(Stream.of(columns, names, monitor.followsTime() ? List.of("expected") : List.<String>of())
                    .flatMap(List::stream)
                    .toList());
        }
    }
}
