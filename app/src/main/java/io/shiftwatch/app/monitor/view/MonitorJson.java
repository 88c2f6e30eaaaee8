package io.shiftwatch.app.monitor.view;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.Coefficient;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.SeriesModel;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.Spec;
import io.shiftwatch.app.monitor.run.BaselineSignal;
import io.shiftwatch.app.monitor.run.ExpectedFalseAlarms;
import io.shiftwatch.app.monitor.run.Fleet;
import io.shiftwatch.app.monitor.run.StreamRun;
import io.shiftwatch.app.monitor.summary.ModelSummary;
import io.shiftwatch.app.monitor.summary.Wording;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.JsonList;
import io.shiftwatch.app.state.ResumedStream;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.ArlRange;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.vector.Covariance;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The JSON of each part of a result. */
final class MonitorJson {
    private MonitorJson() {}

    /** Returns the object of grouped data, around an entry for each key. */
    static Json fleet(Fleet fleet, Iterable<Json> entries) {
        ExpectedFalseAlarms rate = fleet.falseAlarms();
        return new Json()
                .put("groupBy", fleet.layout().keyColumn().orElseThrow())
                .put("streams", fleet.streams().size())
                .put("alarmed", fleet.alarmed())
                .put("failed", fleet.failed())
                .put("absent", fleet.absent().orElse(0))
                .put(
                        "falseAlarms",
                        new Json()
                                .put("fleetArl0", fleet.options().rounds())
                                .put("budgetStreams", fleet.options().streams())
                                .put("watched", rate.watched())
                                .put("expected", rate.expected())
                                .put("roundsPerFalseAlarm", rate.rounds())
                                .put("errorKind", "approximation")
                                .put("reliable", fleet.doubtful().isEmpty()))
                .put("groups", entries)
                .put("warnings", fleet.warnings());
    }

    /** Adds the finished run to an object. One stream of many goes without the costly run lengths. */
    static Json stream(
            StreamRun run, @Nullable List<BaselineSignal> signals, JsonList baselines, JsonList alarms, Json json) {
        MonitorPlan plan = run.plan();
        Baseline baseline = run.hasBaseline() ? run.baseline() : null;
        json.put("chart", plan.chart().toString())
                .put("charts", charts(plan))
                .put("process", plan.process().toString())
                .put("column", run.layout().valueColumn())
                .put("time", run.layout().timeColumn().orElse(null))
                .put("samples", run.monitor().samples())
                .put("gaps", run.rows().gaps())
                .put("charted", run.charted())
                .put("sampleSize", plan.sampleSize())
                .put("afterAlarm", plan.settings().afterAlarm().id())
                .put("baseline", baseline == null ? null : json(baseline, signals))
                .put("baselines", baselines)
                .put(
                        "coefficients",
                        baseline == null
                                ? List.of()
                                : ModelSummary.coefficients(baseline).stream()
                                        .map(MonitorJson::json)
                                        .toList())
                .put("confidence", plan.settings().confidence())
                .put("guarantee", plan.guarantee())
                .put("minShift", baseline == null ? null : plan.settings().minShift(baseline.inControl()))
                .put(
                        "model",
                        baseline == null
                                ? null
                                : baseline.model().map(MonitorJson::json).orElse(null))
                .put(
                        "failedChecks",
                        run.failedChecks().stream()
                                .map(kind ->
                                        kind.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                                .toList());
        boolean reliable = run.failedChecks().isEmpty();
        if (run.rows().key() == null) {
            json.put(
                            "inControl",
                            run.falseAlarmRate()
                                    .falseAlarms()
                                    .map(runLength ->
                                            json(runLength, run.charted()).put("reliable", reliable))
                                    .orElse(null))
                    .put(
                            "trueArl",
                            run.falseAlarmRate()
                                    .trueArl()
                                    .map(range -> json(range).put("reliable", reliable))
                                    .orElse(null));
        }
        return json.put("state", run.state().map(state -> json(run, state)).orElse(null))
                .put("alarms", alarms)
                .put("warnings", run.warnings());
    }

    private static Json json(StreamRun run, ResumedStream state) {
        Signal signal = run.monitor().signal();
        return new Json()
                .put("earlierSamples", run.earlierSamples())
                .put("newSamples", run.monitor().samples() - run.earlierSamples())
                .put("skippedRows", state.skipped())
                .put("signal", signal == Signal.NONE ? null : Wording.direction(signal));
    }

    private static Json json(ArlRange range) {
        Json json = new Json()
                .put("share", range.share())
                .estimate("low", "lowError", Optional.of(range.low()))
                .estimate("high", "highError", Optional.of(range.high()));
        range.low().atLeast().ifPresent(bound -> json.put("lowAtLeast", bound));
        range.high().atLeast().ifPresent(bound -> json.put("highAtLeast", bound));
        return json.put("errorKind", range.low().errorKind().id());
    }

    private static List<String> charts(MonitorPlan plan) {
        return plan.charts().stream().map(Spec::toString).toList();
    }

    private static Json json(BaselineSignal signal) {
        return new Json()
                .put("index", signal.index())
                .put("label", signal.label())
                .put("chart", signal.chart())
                .put("direction", Wording.direction(signal.direction()));
    }

    private static Json json(Baseline baseline, @Nullable List<BaselineSignal> signals) {
        boolean given = baseline.size() == 0;
        boolean vectors = baseline.covariance().isPresent();
        Json json = new Json();
        baseline.covariance()
                .ifPresent(all -> json.put(
                        "variables",
                        IntStream.range(0, all.names().size())
                                .mapToObj(i -> json(all, i))
                                .toList()));
        return json.put("size", baseline.size())
                .put("mean", vectors ? null : baseline.mean())
                .put("sd", vectors ? null : baseline.sd())
                .put("sigma", baseline.estimator().orElse(null))
                .put("firstIndex", given ? null : baseline.firstIndex())
                .put("firstLabel", given ? null : baseline.firstLabel())
                .put("lastLabel", given ? null : baseline.lastLabel())
                .put("excluded", baseline.excluded())
                .put(
                        "signals",
                        signals == null
                                ? null
                                : signals.stream().map(MonitorJson::json).toList());
    }

    /** Returns a baseline with the chart that follows from it. */
    static Json baseline(Baseline baseline, @Nullable List<BaselineSignal> signals, MonitorPlan plan) {
        return json(baseline, signals)
                .put("chart", plan.chart().toString())
                .put("charts", charts(plan))
                .put("warnings", baseline.warnings());
    }

    private static Json json(Coefficient coefficient) {
        return new Json()
                .put("name", coefficient.name())
                .put("value", coefficient.value())
                .put("standardError", coefficient.standardError());
    }

    private static Json json(Covariance all, int variable) {
        return new Json()
                .put("name", all.names().get(variable))
                .put("mean", all.marginal(variable).mean())
                .put("sd", all.marginal(variable).sd())
                .put(
                        "correlations",
                        IntStream.range(0, all.names().size())
                                .mapToObj(other -> all.correlation(variable, other))
                                .toList());
    }

    private static Json json(SeriesModel model) {
        return new Json()
                .put(
                        "period",
                        model.periods().isEmpty() ? null : model.periods().get(0))
                .put("periods", model.periods())
                .put("ar", model.autoregression())
                .put("shape", model.shape())
                .put("description", model.description());
    }

    private static Json json(RunLength runLength, long within) {
        return new Json()
                .runLength("arl", runLength.arl(), runLength.engine())
                .put("within", within)
                .estimate("alarmProbability", "alarmProbabilityError", runLength.alarmProbability());
    }

    /** Adds an alarm's members to an object. */
    static Json alarm(StreamRun run, Alarm alarm, Json json) {
        json.put("index", alarm.index())
                .put("label", alarm.label())
                .put("direction", Wording.direction(alarm.direction()))
                .put("changeIndex", alarm.changeIndex())
                .put("changeLabel", alarm.changeLabel())
                .put("changeRange", List.of(alarm.changeFirstIndex(), alarm.changeLastIndex()))
                .put("changeRangeLabels", List.of(alarm.changeFirstLabel(), alarm.changeLastLabel()))
                .put("shift", alarm.shift())
                .put("row", run.alarmRow())
                .put("kind", alarm.kind().id())
                .put("reason", alarm.reason().orElse(null))
                .put("chart", alarm.chart());
        if (alarm.kind() == AlarmKind.VECTOR) {
            json.put("variables", alarm.variables()).put("variableShifts", alarm.variableShifts());
        }
        alarm.ratio().ifPresent(ratio -> json.put("ratio", ratio));
        return run.isProvisional() ? json.put("provisional", true) : json;
    }
}
