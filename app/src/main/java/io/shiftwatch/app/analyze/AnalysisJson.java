package io.shiftwatch.app.analyze;

import io.shiftwatch.analysis.Analysis;
import io.shiftwatch.analysis.Capability;
import io.shiftwatch.analysis.CapabilityIndex;
import io.shiftwatch.analysis.SeriesChange;
import io.shiftwatch.analysis.Stage;
import io.shiftwatch.analysis.StageChart;
import io.shiftwatch.app.monitor.summary.Wording;
import io.shiftwatch.app.output.Json;
import java.util.List;
import java.util.Optional;

/** The JSON of one series. */
final class AnalysisJson {
    private AnalysisJson() {}

    static Json of(AnalyzedSeries series) {
        Analysis analysis = series.analysis();
        return new Json()
                .put("column", series.read().layout().valueColumn())
                .put("key", series.read().key())
                .put("samples", analysis.series().length())
                .put(
                        "model",
                        new Json()
                                .put(
                                        "period",
                                        analysis.periods().stream().findFirst().orElse(null))
                                .put("periods", analysis.periods())
                                .put("ar", analysis.autoregression())
                                .put("shape", analysis.shape()))
                .put(
                        "changes",
                        analysis.changes().stream()
                                .map(change -> change(series, change))
                                .toList())
                .put(
                        "outliers",
                        analysis.outliers().stream()
                                .map(index -> new Json()
                                        .put("index", index)
                                        .put("label", series.label(index))
                                        .put("value", analysis.series().value(index)))
                                .toList())
                .put(
                        "stages",
                        analysis.stages().stream().map(AnalysisJson::stage).toList())
                .put(
                        "capability",
                        analysis.capability().map(AnalysisJson::capability).orElse(null))
                .put("monitor", series.monitor())
                .put("warnings", series.warnings());
    }

    private static Json change(AnalyzedSeries series, SeriesChange change) {
        return new Json()
                .put("index", change.index())
                .put("label", series.label(change.index()))
                .put("kind", change.kind().id())
                .put("direction", Wording.direction(change.direction()))
                .put("range", List.of(change.earliest(), change.latest()))
                .put("before", change.before())
                .put("after", change.after());
    }

    private static Json stage(Stage stage) {
        return new Json()
                .put("firstIndex", stage.firstIndex())
                .put("lastIndex", stage.lastIndex())
                .put("mean", stage.mean())
                .put("slope", stage.slope())
                .put("sd", stage.sd())
                .put(
                        "capability",
                        stage.capability().map(AnalysisJson::capability).orElse(null))
                .put("charts", stage.charts().stream().map(AnalysisJson::chart).toList());
    }

    private static Json chart(StageChart chart) {
        return new Json()
                .put("id", chart.id())
                .put("name", chart.name())
                .put("centre", chart.centre())
                .put("lower", chart.lower())
                .put("upper", chart.upper())
                .put(
                        "signals",
                        chart.signals().stream()
                                .map(signal ->
                                        new Json().put("index", signal.index()).put("reason", signal.reason()))
                                .toList());
    }

    private static Json capability(Capability capability) {
        Json json = new Json();
        index(json, "cp", capability.cp());
        index(json, "cpk", Optional.of(capability.cpk()));
        index(json, "pp", capability.pp());
        index(json, "ppk", Optional.of(capability.ppk()));
        return json.put("cpm", capability.cpm())
                .put("ppm", capability.ppm())
                .put("observedPpm", capability.observedPpm())
                .put("warnings", capability.warnings());
    }

    private static void index(Json json, String name, Optional<CapabilityIndex> index) {
        json.put(name, index.map(CapabilityIndex::value).orElse(null))
                .put(
                        name + "Range",
                        index.map(each -> List.of(each.low(), each.high())).orElse(null));
    }
}
