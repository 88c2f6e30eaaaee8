package io.shiftwatch.app.monitor;

import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.Signal;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.JsonList;
import io.shiftwatch.app.output.Spool;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.app.state.Resumed;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.ArlRange;
import io.shiftwatch.engines.monitor.MonitorPlan;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gathers a pass as one JSON object. It waits for the end, so that bad input never leaves half an object. */
final class JsonResult implements MonitorOutput {
    private final Spool spool;
    private final @Nullable Terminal terminal;
    private final JsonList alarms;
    /** The baselines before the latest, which waits as an object, since most streams have just the one. */
    private @Nullable JsonList earlier;

    private @Nullable Baseline latest;
    private @Nullable MonitorPlan latestPlan;

    private JsonResult(Spool spool, @Nullable Terminal terminal) {
        this.spool = spool;
        this.terminal = terminal;
        this.alarms = new JsonList(spool);
    }

    /** Gathers the only stream, and prints it at its end. */
    static JsonResult alone(Terminal terminal) {
        return new JsonResult(new Spool(), terminal);
    }

    /** Gathers one stream of many, which is written when {@link #put(Pass, Json)} is called. */
    static JsonResult among(Spool shared) {
        return new JsonResult(shared, null);
    }

    @Override
    public void alarm(Alarm alarm) {
        alarms.add(put(alarm, new Json()));
    }

    @Override
    public void baseline(Baseline baseline, MonitorPlan plan) {
        if (latest != null) {
            earlier = baselines();
        }
        latest = baseline;
        latestPlan = plan;
    }

    private JsonList baselines() {
        JsonList list = earlier == null ? new JsonList(spool) : earlier;
        if (latest != null && latestPlan != null) {
            list.add(json(latest).put("chart", latestPlan.chart().toString()).put("warnings", latest.warnings()));
        }
        return list;
    }

    JsonList alarms() {
        return alarms;
    }

    @Override
    public void finish(Pass pass) {
        if (terminal != null) {
            try (spool) {
                put(pass, new Json()).print(terminal);
            }
        }
    }

    /** Adds the finished pass to an object, once. One stream of many goes without the costly run lengths. */
    Json put(Pass pass, Json json) {
        MonitorPlan plan = pass.plan();
        Baseline baseline = pass.hasBaseline() ? pass.baseline() : null;
        json.put("chart", plan.chart().toString())
                .put("process", plan.process().toString())
                .put("column", pass.series().layout().valueColumn())
                .put("time", pass.series().layout().timeColumn().orElse(null))
                .put("samples", pass.monitor().samples())
                .put("gaps", pass.lane().gaps())
                .put("charted", pass.charted())
                .put("sampleSize", plan.sampleSize())
                .put("afterAlarm", plan.settings().afterAlarm().id())
                .put("baseline", baseline == null ? null : json(baseline))
                .put("baselines", baselines())
                .put("coefficients", baseline == null ? List.of() : FitReport.json(baseline))
                .put("confidence", plan.settings().confidence())
                .put("guarantee", plan.settings().guarantee());
        if (pass.lane().key() == null) {
            json.put(
                            "inControl",
                            pass.reliability()
                                    .falseAlarms()
                                    .map(runLength -> json(runLength, pass.charted()))
                                    .orElse(null))
                    .put(
                            "trueArl",
                            pass.reliability().trueArl().map(JsonResult::json).orElse(null));
        }
        return json.put("state", pass.state().map(state -> json(pass, state)).orElse(null))
                .put("alarms", alarms())
                .put("warnings", pass.warnings());
    }

    private static Json json(Pass pass, Resumed state) {
        Signal signal = pass.monitor().signal();
        return new Json()
                .put("earlierSamples", pass.earlierSamples())
                .put("newSamples", pass.monitor().samples() - pass.earlierSamples())
                .put("skippedRows", state.skipped())
                .put("signal", signal == Signal.NONE ? null : MonitorOutput.direction(signal));
    }

    private static Json json(ArlRange range) {
        Json json = new Json()
                .put("share", range.share())
                .estimate("low", "lowError", Optional.of(range.low()))
                .estimate("high", "highError", Optional.of(range.high()));
        range.high().atLeast().ifPresent(bound -> json.put("highAtLeast", bound));
        return json.put("errorKind", range.low().errorKind().id());
    }

    private static Json json(Baseline baseline) {
        boolean given = baseline.size() == 0;
        return new Json()
                .put("size", baseline.size())
                .put("mean", baseline.mean())
                .put("sd", baseline.sd())
                .put("sigma", baseline.estimator().orElse(null))
                .put("firstIndex", given ? null : baseline.firstIndex())
                .put("firstLabel", given ? null : baseline.firstLabel())
                .put("lastLabel", given ? null : baseline.lastLabel())
                .put("excluded", baseline.excluded());
    }

    private static Json json(RunLength runLength, long within) {
        return new Json()
                .runLength("arl", runLength.arl(), runLength.engine())
                .put("within", within)
                .estimate("alarmProbability", "alarmProbabilityError", runLength.alarmProbability());
    }

    /** Adds an alarm's members to an object. */
    static Json put(Alarm alarm, Json json) {
        return json.put("index", alarm.index())
                .put("label", alarm.label())
                .put("direction", MonitorOutput.direction(alarm.direction()))
                .put("changeIndex", alarm.changeIndex())
                .put("changeLabel", alarm.changeLabel())
                .put("changeRange", List.of(alarm.changeFirstIndex(), alarm.changeLastIndex()))
                .put("changeRangeLabels", List.of(alarm.changeFirstLabel(), alarm.changeLastLabel()))
                .put("shift", alarm.shift());
    }
}
