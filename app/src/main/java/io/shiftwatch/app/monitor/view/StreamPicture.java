package io.shiftwatch.app.monitor.view;

import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.plot.Point;
import io.shiftwatch.app.plot.Trace;
import io.shiftwatch.app.report.StreamSection;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers what a page draws of one stream: its outline, its baselines and its alarms. */
final class StreamPicture {
    private final Trace trace;
    private final List<Baseline> baselines = new ArrayList<>();
    private final List<StreamSection.Mark> marks = new ArrayList<>();

    StreamPicture(int stretches) {
        this.trace = new Trace(stretches);
    }

    void baseline(Baseline baseline) {
        baselines.add(baseline);
    }

    void sample(Monitor monitor, SampleBuffer sample, @Nullable Alarm alarm) {
        trace.add(Point.of(sample.label(), monitor));
        if (baselines.isEmpty()) {
            // A picture that begins late has missed the baseline's end.
            monitor.baseline().ifPresent(baselines::add);
        }
        if (alarm != null) {
            trace.pin();
            marks.add(new StreamSection.Mark(
                    alarm.index(),
                    alarm.direction(),
                    alarm.changeIndex(),
                    alarm.changeFirstIndex(),
                    alarm.changeLastIndex(),
                    monitor.baseline().orElseThrow().mean() + alarm.shift()));
        }
    }

    void shrink(int stretches) {
        trace.shrink(stretches);
    }

    StreamSection section(String title, Account account, Monitor monitor) {
        if (trace.samples() == 0) {
            // With no new rows, the page shows where the saved state stands.
            trace.add(Point.of(null, monitor));
        }
        List<StreamSection.Level> levels = new ArrayList<>();
        for (int i = 0; i < baselines.size(); i++) {
            Baseline baseline = baselines.get(i);
            long first = baseline.firstIndex();
            long until = i + 1 < baselines.size() ? baselines.get(i + 1).firstIndex() - 1 : monitor.samples();
            levels.add(new StreamSection.Level(first, first + baseline.size() - 1, until, baseline.mean()));
        }
        return new StreamSection(title, account, trace, levels, marks);
    }
}
