package io.shiftwatch.app.monitor.view;

import io.shiftwatch.app.monitor.run.AlarmEvent;
import io.shiftwatch.app.monitor.run.AlarmEvents;
import io.shiftwatch.app.monitor.summary.EventSummary;
import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.plot.Point;
import io.shiftwatch.app.plot.Trace;
import io.shiftwatch.app.report.StreamSection;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gathers what a page draws of one stream: its outline, its baselines and its alarms. */
final class StreamPicture {
    private final Trace trace;
    private final List<Baseline> baselines = new ArrayList<>();
    private final List<StreamSection.Mark> marks = new ArrayList<>();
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

    void sample(Monitor monitor, SampleBuffer sample, @Nullable Alarm alarm) {
        trace.add(Point.of(sample.label(), monitor));
        if (baselines.isEmpty()) {
            // A picture that begins late has missed the baseline's end.
            monitor.baseline().ifPresent(baselines::add);
        }
        if (alarm != null && marking) {
            trace.pin();
            if (!marks.isEmpty()
                    && marks.get(marks.size() - 1).index() == alarm.index()
                    && alarm.index() < monitor.samples()) {
                marks.remove(marks.size() - 1);
            }
            marks.add(new StreamSection.Mark(
                    alarm.index(),
                    alarm.direction(),
                    alarm.changeIndex(),
                    alarm.changeFirstIndex(),
                    alarm.changeLastIndex(),
                    (monitor.followsTime()
                                    ? monitor.expected()
                                    : monitor.baseline().orElseThrow().mean())
                            + alarm.shift()));
        }
    }

    void shrink(int stretches) {
        trace.shrink(stretches);
    }

    StreamSection section(String title, Account account, Optional<AlarmEvents> events, Monitor monitor) {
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
                trace,
                levels,
                marks,
                new StreamSection.Events(
                        EventSummary.table(largest),
                        events.map(EventSummary::legend).orElse(""),
                        spans));
    }
}
