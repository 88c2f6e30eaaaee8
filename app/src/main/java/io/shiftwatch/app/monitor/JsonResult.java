package io.shiftwatch.app.monitor;

import io.shiftwatch.api.RunLength;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.MonitorPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes a pass as one JSON object. It waits for the end, so that bad input never leaves half an object. */
final class JsonResult implements MonitorOutput {
    private final Terminal terminal;
    private final List<Alarm> alarms = new ArrayList<>();

    JsonResult(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void alarm(Alarm alarm) {
        alarms.add(alarm);
    }

    @Override
    public void finish(Pass pass) {
        MonitorPlan plan = pass.monitor().plan();
        Baseline baseline = pass.baseline();
        Optional<RunLength> falseAlarms = pass.falseAlarms();
        new Json()
                .put("chart", plan.chart().toString())
                .put("process", plan.process().toString())
                .put("column", pass.series().valueColumn())
                .put("time", pass.series().timeColumn().orElse(null))
                .put("samples", pass.monitor().samples())
                .put("gaps", pass.series().gaps())
                .put(
                        "baseline",
                        new Json()
                                .put("size", baseline.size())
                                .put("mean", baseline.mean())
                                .put("sd", baseline.sd())
                                .put("sigma", baseline.estimator().orElse(null)))
                .put(
                        "inControl",
                        falseAlarms
                                .map(runLength -> json(runLength, pass.charted()))
                                .orElse(null))
                .put("alarms", alarms.stream().map(JsonResult::json).toList())
                .put("warnings", pass.warnings())
                .print(terminal);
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
                .put("shift", alarm.shift());
    }
}
