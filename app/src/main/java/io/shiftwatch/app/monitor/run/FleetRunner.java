package io.shiftwatch.app.monitor.run;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.live.WatchedInput;
import io.shiftwatch.app.state.StateFile;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.data.sample.SampleStream;
import io.shiftwatch.data.sample.StreamListener;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.MonitorPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a monitor for each stream, all from one plan. Among keys, bad input ends only the stream that it is in. */
public final class FleetRunner implements StreamListener {
    /** The samples, over all keys, that may wait for their baselines' lengths. */
    private static final int MOST_WAITING = 1_000_000;

    private final WatchedInput input;
    private final SampleReader series;
    private final MonitorPlan plan;
    private final FleetOptions options;
    private final @Nullable StateFile state;
    private final MonitorView view;
    private final boolean grouped;
    private final @Nullable StartingPoint from;
    private final List<WatchedStream> streams = new ArrayList<>();
    private int keys;
    private int waiting;

    /** Prepares to watch a series. Unless its keys were counted, a default baseline makes each stream's samples wait. */
    public FleetRunner(
            WatchedInput input,
            SampleReader series,
            MonitorPlan plan,
            FleetOptions options,
            @Nullable StateFile state,
            MonitorView view) {
        this.input = input;
        this.series = series;
        this.plan = plan;
        this.options = options;
        this.state = state;
        this.view = view;
        this.from = options.startingPoint();
        this.grouped = series.layout().keyColumn().isPresent();
    }

    /**
     * Watches the series to its end, and gives the view the result. If every stream fails before any alarm, the run is refused.
     *
     * @param repaysThread whether the data are worth reading on a second thread
     */
    public void run(boolean repaysThread) {
        try {
            watch(repaysThread);
        } catch (ShiftwatchException refusal) {
            input.rethrowFailure();
            throw series.withSheet(refusal);
        }
    }

    private void watch(boolean repaysThread) {
        if (state != null && grouped) {
            state.check(plan);
        }
        series.listen(this);
        input.warnings().forEach(view::warn);
        input.onBeat(new LiveUpkeep(view, state, this::warnEarly));
        // Keys are found and stopped as their rows are read, so those must stay in step with the monitors.
        if (repaysThread && !grouped) {
            series.readInBackground(this::deal);
        } else {
            for (SampleBuffer sample = series.next(); sample != null; sample = series.next()) {
                deal(sample);
            }
        }
        streams.forEach(this::end);
        Fleet fleet = new Fleet(
                series.layout(),
                plan,
                options,
                streams,
                state == null ? OptionalInt.empty() : OptionalInt.of(state.absent()),
                Stream.of(
                                series.warnings(),
                                input.warnings(),
                                options.excess(keys).stream().toList())
                        .flatMap(List::stream)
                        .toList());
        view.finish(fleet);
        if (fleet.failed() > 0 && fleet.failed() == streams.size() && fleet.alarms() == 0) {
            WatchedStream first = streams.get(0);
            throw ShiftwatchException.badInput(
                    "No stream could be watched. The first is '" + first.key() + "': " + first.error);
        }
    }

    private void warnEarly() {
        input.warnings().forEach(view::warn);
        if (!grouped) {
            streams.get(0).started().ifPresent(run -> run.urgentWarnings().forEach(view::warn));
        }
    }

    /** Tells whether there has been an alarm, even if the run was cut short. */
    public boolean hasAlarmed() {
        return streams.stream().anyMatch(stream -> stream.alarms() > 0);
    }

    @Override
    public void found(SampleStream rows) {
        WatchedStream stream = new WatchedStream(rows);
        streams.add(stream);
        view.found(stream);
        if (state != null) {
            stream.run = new StreamRun(series, input, rows, state.resume(series, rows, plan), view);
            if (from != null && stream.run.earlierSamples() > 0) {
                from.admit(rows.number());
            }
        }
        options.checkLimit(streams.size() + (state == null ? 0 : state.absent()));
        if ("".equals(rows.key())) {
            return;
        }
        options.excess(++keys).ifPresent(view::warn);
        OptionalInt length = plan.needsLength() ? options.length(rows) : OptionalInt.of(0);
        if (state == null && length.isPresent()) {
            start(stream, length.getAsInt());
        }
    }

    private void deal(SampleBuffer sample) {
        if (from != null && !from.admits(sample)) {
            return;
        }
        WatchedStream stream = streams.get(sample.stream());
        if (stream.run == null) {
            hold(stream, sample);
        } else {
            take(stream, stream.run, sample);
        }
    }

    private void start(WatchedStream stream, int length) {
        List<SampleBuffer> held = stream.waiting == null ? List.of() : stream.waiting;
        stream.waiting = null;
        waiting -= held.size();
        StreamRun run;
        try {
            run = new StreamRun(series, input, stream.rows, plan, length, view);
        } catch (ShiftwatchException refusal) {
            refused(stream.rows, refusal);
            return;
        }
        stream.run = run;
        for (int i = 0; i < held.size() && stream.error == null; i++) {
            take(stream, run, held.get(i));
        }
    }

    private void hold(WatchedStream stream, SampleBuffer sample) {
        if (++waiting > MOST_WAITING) {
            throw ShiftwatchException.badInput("More than " + MOST_WAITING + " samples are waiting for the lengths of"
                    + " their baselines, which is the limit. Give --baseline, or a file in place of the pipe.");
        }
        stream.waiting = stream.waiting == null ? new ArrayList<>() : stream.waiting;
        stream.waiting.add(sample.copy());
        if (stream.waiting.size() == MonitorPlan.READ_AHEAD) {
            start(stream, MonitorPlan.READ_AHEAD);
        }
    }

    private void take(WatchedStream stream, StreamRun run, SampleBuffer sample) {
        try {
            run.take(sample, from == null ? 0 : from.passed(sample.stream()));
        } catch (ShiftwatchException refusal) {
            refused(stream.rows, refusal);
        }
    }

    private void end(WatchedStream stream) {
        try {
            if (from != null && stream.error == null) {
                from.check(stream.rows.number());
            }
            if (stream.error == null && stream.run == null) {
                start(stream, stream.waiting == null ? 0 : stream.waiting.size());
            }
            stream.finished().ifPresent(StreamRun::end);
        } catch (ShiftwatchException refusal) {
            refused(stream.rows, refusal);
        }
    }

    @Override
    public void refused(SampleStream rows, ShiftwatchException refusal) {
        if (!grouped) {
            throw refusal;
        }
        refusal.rethrowUnlessBadInput();
        WatchedStream stream = streams.get(rows.number());
        if (stream.waiting != null && stream.waiting.size() >= Baseline.USUAL_LEAST) {
            start(stream, stream.waiting.size());
        }
        if (stream.error != null) {
            return;
        }
        String error = String.valueOf(refusal.getMessage());
        stream.error = error;
        rows.stop();
        if (state != null) {
            state.abandon(rows);
        }
        view.failed(stream.key(), error);
    }
}
