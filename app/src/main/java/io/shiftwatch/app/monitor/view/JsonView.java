package io.shiftwatch.app.monitor.view;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.app.monitor.run.BaselineSignal;
import io.shiftwatch.app.monitor.run.Fleet;
import io.shiftwatch.app.monitor.run.MonitorView;
import io.shiftwatch.app.monitor.run.StreamRun;
import io.shiftwatch.app.monitor.run.WatchedStream;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.JsonList;
import io.shiftwatch.app.output.Spool;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes one JSON object. It waits for the end, so that bad input never leaves half an object. */
public final class JsonView implements MonitorView {
    private final Terminal terminal;
    private final Spool spool = new Spool();
    private final List<StreamLists> lists = new ArrayList<>();
    private boolean alarmed;

    /** Writes to standard output. */
    public JsonView(Terminal terminal) {
        this.terminal = terminal;
    }

    /** What one stream has gathered. The latest baseline waits as an object, since most streams have just the one. */
    private final class StreamLists {
        private final JsonList alarms = new JsonList(spool);

        /** The latest alarm, while a later one may revise it. */
        private @Nullable Json spike;

        private @Nullable List<BaselineSignal> firstSignals;
        private @Nullable JsonList earlier;
        private @Nullable Supplier<Json> latest;

        void add(Baseline baseline, Monitor monitor) {
            MonitorPlan plan = monitor.plan();
            List<BaselineSignal> signals = BaselineSignal.of(monitor).orElse(null);
            firstSignals = latest == null ? signals : firstSignals;
            earlier = latest == null ? null : baselines();
            latest = () -> MonitorJson.baseline(baseline, signals, plan);
        }

        void add(Json alarm, boolean revision, boolean isSpike) {
            spike = revision ? null : spike;
            JsonList list = alarms();
            if (isSpike) {
                spike = alarm;
            } else {
                list.add(alarm);
            }
        }

        JsonList alarms() {
            if (spike != null) {
                alarms.add(spike);
                spike = null;
            }
            return alarms;
        }

        JsonList baselines() {
            JsonList list = earlier == null ? new JsonList(spool) : earlier;
            if (latest != null) {
                list.add(latest.get());
            }
            return list;
        }
    }

    @Override
    public void found(WatchedStream stream) {
        lists.add(new StreamLists());
    }

    @Override
    public void baseline(StreamRun run, Baseline baseline) {
        lists.get(run.rows().number()).add(baseline, run.monitor());
    }

    @Override
    public void sample(StreamRun run, SampleBuffer sample, List<Alarm> begun) {
        for (Alarm alarm : begun) {
            alarmed = true;
            lists.get(sample.stream())
                    .add(MonitorJson.alarm(run, alarm, new Json()), run.isRevised(), alarm.kind() == AlarmKind.SPIKE);
        }
    }

    @Override
    public boolean writeAlarms() {
        return !alarmed;
    }

    @Override
    public void finish(Fleet fleet) {
        // Each entry is made as it is written, so that they are never all in memory.
        Iterable<Json> entries = () -> fleet.streams().stream()
                .map(stream -> entry(stream, new Json().put("key", stream.key())))
                .iterator();
        try (spool) {
            (fleet.only().isPresent() ? entry(fleet.streams().get(0), new Json()) : MonitorJson.fleet(fleet, entries))
                    .print(terminal);
        }
    }

    private Json entry(WatchedStream stream, Json json) {
        StreamLists gathered = lists.get(stream.number());
        if (stream.error().isEmpty()) {
            return MonitorJson.stream(
                    stream.finished().orElseThrow(),
                    gathered.firstSignals,
                    gathered.baselines(),
                    gathered.alarms(),
                    json);
        }
        json.put("error", stream.error().get());
        return stream.alarms() == 0 ? json : json.put("alarmsBeforeError", gathered.alarms());
    }
}
