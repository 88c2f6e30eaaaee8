package io.shiftwatch.app.monitor;

import io.shiftwatch.app.input.Series;
import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.plot.Point;
import io.shiftwatch.app.plot.Trace;
import io.shiftwatch.app.report.Report;
import io.shiftwatch.app.report.StreamSection;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers what a report shows of a pass, and writes the page at its end. */
final class ReportPage implements MonitorOutput {
    private final Report report;
    private final String title;
    private final Summary summary = new Summary(Integer.MAX_VALUE);
    private final Trace trace = new Trace(StreamSection.STRETCHES);
    private final List<Baseline> baselines = new ArrayList<>();
    private final List<StreamSection.Mark> marks = new ArrayList<>();
    private @Nullable Alarm pending;

    /** Takes the input as it was typed: a path, or {@code -}. */
    ReportPage(String page, List<String> words, String input) {
        this.report = new Report(page, words, List.of(input));
        this.title = input.equals("-") ? "Standard input" : new File(input).getName();
    }

    @Override
    public void alarm(Alarm alarm) {
        summary.alarm(alarm);
        pending = alarm;
    }

    @Override
    public void sample(Series.Sample sample, Monitor monitor) {
        summary.sample(sample, monitor);
        trace.add(Point.of(sample.label(), monitor));
        Baseline baseline = monitor.baseline().orElse(null);
        if (baseline != null && (baselines.isEmpty() || !baseline.equals(baselines.get(baselines.size() - 1)))) {
            baselines.add(baseline);
        }
        if (pending != null) {
            trace.pin();
            marks.add(new StreamSection.Mark(
                    pending.index(),
                    pending.direction(),
                    pending.changeIndex(),
                    pending.changeFirstIndex(),
                    pending.changeLastIndex(),
                    baselines.get(baselines.size() - 1).mean() + pending.shift()));
            pending = null;
        }
    }

    @Override
    public void finish(Pass pass) {
        if (trace.samples() == 0) {
            // With no new rows, the page shows where the saved state stands.
            trace.add(Point.of(null, pass.monitor()));
        }
        List<StreamSection.Level> levels = new ArrayList<>();
        for (int i = 0; i < baselines.size(); i++) {
            Baseline baseline = baselines.get(i);
            long first = baseline.firstIndex();
            long until = i + 1 < baselines.size()
                    ? baselines.get(i + 1).firstIndex() - 1
                    : pass.monitor().samples();
            levels.add(new StreamSection.Level(first, first + baseline.size() - 1, until, baseline.mean()));
        }
        Account account = summary.account(pass);
        account.warn(pass.warnings());
        report.write(new StreamSection(title, account, trace, levels, marks));
    }
}
