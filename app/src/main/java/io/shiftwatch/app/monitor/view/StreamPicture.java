package io.shiftwatch.app.monitor.view;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.app.monitor.run.AlarmEvent;
import io.shiftwatch.app.monitor.run.AlarmEvents;
import io.shiftwatch.app.monitor.run.StreamRun;
import io.shiftwatch.app.monitor.summary.EventSummary;
import io.shiftwatch.app.monitor.summary.Watched;
import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.plot.Point;
import io.shiftwatch.app.plot.Trace;
import io.shiftwatch.app.report.StreamSection;
import io.shiftwatch.app.report.VariablePlot;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Gathers what a page draws of one stream: its outline, its baselines and its alarms. */
final class StreamPicture {
    private final Trace trace;
    private final List<Baseline> baselines = new ArrayList<>();
    private final List<StreamSection.Mark> marks = new ArrayList<>();
    private final List<Alarm> ofVectors = new ArrayList<>();
    private boolean marking = true;

    /** The first sample of the first baseline that was not kept. */
    private long unkept = Long.MAX_VALUE;

    StreamPicture(int stretches) {
        this.trace = new Trace(stretches);
    }

    /** Keeps no further alarm, nor baseline. */
    void stopMarking() {
        marking = false;
    }

    void baseline(Baseline baseline) {
        if (marking) {
            baselines.add(baseline);
        } else {
            unkept = Math.min(unkept, baseline.firstIndex());
        }
    }

    void sample(Monitor monitor, SampleBuffer sample, List<Alarm> begun) {
        trace.add(Point.of(sample.label(), monitor));
        monitor.reviewBaseline(
                (index, label, value, readings) -> trace.revise(Point.of(index, label, value, readings)));
        if (baselines.isEmpty()) {
            // A picture that begins late has missed the baseline's end.
            monitor.baseline().ifPresent(baselines::add);
        }
        for (Alarm alarm : marking ? begun : List.<Alarm>of()) {
            trace.pin();
            if (!marks.isEmpty()
                    && marks.get(marks.size() - 1).index() == alarm.index()
                    && alarm.index() < monitor.samples()) {
                marks.remove(marks.size() - 1);
            }
            if (alarm.kind() == AlarmKind.VECTOR) {
                ofVectors.add(alarm);
            }
            marks.add(new StreamSection.Mark(
                    alarm.index(),
                    alarm.chartIndex(),
                    alarm.direction(),
                    alarm.changeIndex(),
                    alarm.changeFirstIndex(),
                    alarm.changeLastIndex(),
                    alarm.kind() == AlarmKind.SPREAD
                            ? Double.NaN
                            : (monitor.followsTime()
                                            ? monitor.expected()
                                            : monitor.baseline().orElseThrow().mean())
                                    + alarm.shift()));
        }
    }

    void shrink(int stretches) {
        trace.shrink(stretches);
    }

    StreamSection section(String title, Account account, Optional<AlarmEvents> events, StreamRun run) {
        Monitor monitor = run.monitor();
        if (trace.samples() == 0) {
            // With no new rows, the page shows where the saved state stands.
            trace.add(Point.of(null, monitor));
        }
        List<StreamSection.Level> levels = new ArrayList<>();
        for (int i = 0; i < baselines.size(); i++) {
            Baseline baseline = baselines.get(i);
            long first = baseline.firstIndex();
            long until = i + 1 < baselines.size()
                    ? baselines.get(i + 1).firstIndex() - 1
                    : Math.min(unkept - 1, monitor.samples());
            levels.add(new StreamSection.Level(
                    first,
                    first + baseline.size() - 1,
                    until,
                    baseline.mean(),
                    baseline.model()
                            .map(model ->
                                    Arrays.stream(model.expected()).boxed().toList())
                            .orElse(List.of())));
        }
        List<AlarmEvent> largest = events.map(AlarmEvents::largest).orElse(List.of());
        largest.forEach(event -> trace.pin(event.peak()));
        List<StreamSection.Span> spans = largest.stream()
                .map(event -> new StreamSection.Span(
                        event.first().changeIndex(), event.peak().index(), event.lastIndex()))
                .toList();
        return new StreamSection(
                title,
                account,
                Watched.titles(monitor.plan().settings()),
                VariablePlot.of(monitor.plan().settings().variables(), baselines, ofVectors),
                trace,
                levels,
                marks,
                new StreamSection.Events(
                        EventSummary.table(run, largest),
                        events.map(EventSummary::legend).orElse(""),
                        spans));
    }
}
