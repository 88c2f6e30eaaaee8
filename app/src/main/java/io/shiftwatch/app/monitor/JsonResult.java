package io.shiftwatch.app.monitor;

import io.shiftwatch.api.RunLength;
import io.shiftwatch.app.input.Series;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.JsonList;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.app.state.StateFile;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.ArlRange;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import java.util.List;
import java.util.Optional;

/** Writes a pass as one JSON object. It waits for the end, so that bad input never leaves half an object. */
final class JsonResult implements MonitorOutput {
    private final Terminal terminal;
    private final JsonList alarms = new JsonList();
    private final JsonList baselines = new JsonList();
    private final Baselines follower = new Baselines();

    JsonResult(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void alarm(Alarm alarm) {
        alarms.add(json(alarm));
    }

    @Override
    public void resume(Monitor monitor) {
        follow(monitor);
    }

    @Override
    public void sample(Series.Sample sample, Monitor monitor) {
        follow(monitor);
    }

    private void follow(Monitor monitor) {
        Baseline ended = follower.follow(monitor);
        if (ended != null) {
            baselines.add(
                    json(ended).put("chart", monitor.plan().chart().toString()).put("warnings", ended.warnings()));
        }
    }

    @Override
    public void finish(Pass pass) {
        MonitorPlan plan = pass.plan();
        Baseline baseline = pass.hasBaseline() ? pass.baseline() : null;
        Optional<RunLength> falseAlarms = pass.falseAlarms();
        new Json()
                .put("chart", plan.chart().toString())
                .put("process", plan.process().toString())
                .put("column", pass.series().valueColumn())
                .put("time", pass.series().timeColumn().orElse(null))
                .put("samples", pass.monitor().samples())
                .put("gaps", pass.series().gaps())
                .put("charted", pass.charted())
                .put("sampleSize", plan.sampleSize())
                .put("afterAlarm", ChartOptions.id(plan.settings().afterAlarm()))
                .put("baseline", baseline == null ? null : json(baseline))
                .put("baselines", baselines)
                .put("coefficients", baseline == null ? List.of() : FitReport.json(baseline))
                .put("confidence", plan.settings().confidence())
                .put(
                        "inControl",
                        falseAlarms
                                .map(runLength -> json(runLength, pass.charted()))
                                .orElse(null))
                .put("guarantee", plan.settings().guarantee())
                .put("trueArl", pass.trueArl().map(JsonResult::json).orElse(null))
                .put("state", pass.state().map(state -> json(pass, state)).orElse(null))
                .put("alarms", alarms)
                .put("warnings", pass.warnings())
                .print(terminal);
    }

    private static Json json(Pass pass, StateFile state) {
        return new Json()
                .put("earlierSamples", pass.earlierSamples())
                .put("newSamples", pass.monitor().samples() - pass.earlierSamples())
                .put("skippedRows", state.skipped())
                .put("signal", MonitorOutput.direction(pass.monitor().signal()));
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
        Json json = new Json().estimate("arl", "error", Optional.of(runLength.arl()));
        runLength.arl().atLeast().ifPresent(bound -> json.put("atLeast", bound));
        return json.put("errorKind", runLength.arl().errorKind().id())
                .put("engine", runLength.engine())
                .put("within", within)
                .estimate("alarmProbability", "alarmProbabilityError", runLength.alarmProbability());
    }

    private static Json json(Alarm alarm) {
        return new Json()
                .put("index", alarm.index())
                .put("label", alarm.label())
                .put("direction", MonitorOutput.direction(alarm.direction()))
                .put("changeIndex", alarm.changeIndex())
                .put("changeLabel", alarm.changeLabel())
                .put("changeRange", List.of(alarm.changeFirstIndex(), alarm.changeLastIndex()))
                .put("changeRangeLabels", List.of(alarm.changeFirstLabel(), alarm.changeLastLabel()))
                .put("shift", alarm.shift());
    }
}
