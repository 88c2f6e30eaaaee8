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
import io.shiftwatch.engines.monitor.ChartReading;
import io.shiftwatch.engines.monitor.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes a CSV row for each sample as it is read. */
public final class CsvView implements MonitorView {
    private static final List<String> COLUMNS =
            List.of("index", "label", "value", "statistic", "lower", "upper", "alarm");

    private static final List<String> OF_A_CHART = List.of("statistic", "lower", "upper", "alarm");

    private final Terminal terminal;
    private final Csv csv;
    private final boolean live;
    private final List<String> columns;
    private int details = -1;

    /** For each chart after the first, the number of its details. */
    private int[] furtherDetails = {};

    /** If the input is {@code live}, rows are sent on at a signal. */
    public CsvView(Terminal terminal, boolean live, boolean keyed) {
        this.columns = keyed ? Stream.concat(Stream.of("key"), COLUMNS.stream()).toList() : COLUMNS;
        this.terminal = terminal;
        this.csv = new Csv(terminal);
        this.live = live;
    }

    @Override
    public void sample(StreamRun run, SampleBuffer sample, List<Alarm> begun) {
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
        for (int chart = 1; chart <= furtherDetails.length; chart++) {
            ChartReading reading = monitor.reading(chart);
            csv.number(reading.statistic())
                    .number(reading.lowerLimit())
                    .number(reading.upperLimit())
                    .text(Wording.direction(reading.signal()));
            for (int i = 0; i < furtherDetails[chart - 1]; i++) {
                csv.number(reading.detail(i));
            }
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
            List<String> all = new ArrayList<>(columns);
            all.addAll(names);
            all.addAll(monitor.followsTime() ? List.of("expected") : List.of());
            furtherDetails = new int[monitor.plan().charts().size() - 1];
            for (int chart = 1; chart <= furtherDetails.length; chart++) {
                List<String> own = monitor.reading(chart).detailNames();
                String suffix = "_" + (chart + 1);
                furtherDetails[chart - 1] = own.size();
                Stream.concat(OF_A_CHART.stream(), own.stream()).forEach(name -> all.add(name + suffix));
            }
            csv.row(all);
        }
    }
}
