package io.shiftwatch.app.analyze;

import io.shiftwatch.analysis.CapabilityIndex;
import io.shiftwatch.analysis.ChartSignal;
import io.shiftwatch.analysis.SeriesChange;
import io.shiftwatch.analysis.Stage;
import io.shiftwatch.analysis.StageChart;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.app.output.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The tables of one series, which the terminal and the page share. */
final class SeriesTables {
    private final AnalyzedSeries series;
    private final SeriesWords words;

    SeriesTables(AnalyzedSeries series, SeriesWords words) {
        this.series = series;
        this.words = words;
    }

    /** Lists the largest so many changes, in order. */
    Table changes(int most) {
        Table table = new Table().words("At").words("Range").words("Change");
        series.analysis().changes().stream()
                .sorted(Comparator.comparingDouble(SeriesChange::strength).reversed())
                .limit(most)
                .sorted(Comparator.comparingInt(SeriesChange::index).thenComparing(SeriesChange::kind))
                .forEach(change ->
                        table.row(List.of(series.label(change.index()), words.range(change), words.happening(change))));
        return table;
    }

    /** Lists the last so many stages. */
    Table stages(int most) {
        List<Stage> all = series.analysis().stages();
        List<Stage> stages = all.subList(Math.max(0, all.size() - most), all.size());
        boolean slopes = stages.stream().anyMatch(stage -> stage.slope() != 0);
        Table table = new Table().words("Stage from").numbers("Samples").numbers("Mean");
        // The sd of one unit of exposure says little about a sample of many units.
        boolean sds = series.read().layout().exposureColumn().isEmpty();
        if (slopes) {
            table.numbers("Slope");
        }
        (sds ? table.numbers("Sd") : table).words("Charts").words("Limits").numbers("Signals");
        for (Stage stage : stages) {
            List<String> row = new ArrayList<>(List.of(
                    series.label(stage.firstIndex()), Integer.toString(stage.length()), words.level(stage.mean())));
            if (slopes) {
                row.add(stage.slope() == 0 ? "" : words.slope(stage.slope()));
            }
            if (sds) {
                row.add(words.rough(stage.sd()));
            }
            row.addAll(List.of(
                    stage.charts().isEmpty()
                            ? "none"
                            : stage.charts().stream().map(StageChart::name).collect(Collectors.joining(", ")),
                    stage.charts().isEmpty() ? "" : limits(stage.charts().get(0)),
                    Integer.toString(signalled(stage).size())));
            table.row(row);
        }
        return table;
    }

    private String limits(StageChart chart) {
        return chart.lower().isPresent() && chart.upper().isPresent()
                ? words.level(chart.lower().getAsDouble()) + " to "
                        + words.level(chart.upper().getAsDouble())
                : "vary";
    }

    /** Returns the samples at which any chart of a stage signals. */
    static List<Integer> signalled(Stage stage) {
        return stage.charts().stream()
                .flatMap(chart -> chart.signals().stream())
                .map(ChartSignal::index)
                .distinct()
                .sorted()
                .toList();
    }

    /** Lists the first so many signals of every stage's charts. */
    Table signals(int most) {
        Table table = new Table().words("At").words("Chart").words("Rule");
        series.analysis().stages().stream()
                .flatMap(stage -> stage.charts().stream()
                        .flatMap(chart -> chart.signals().stream().map(signal -> Map.entry(signal, chart.name())))
                        .sorted(Comparator.comparingInt(entry -> entry.getKey().index())))
                .limit(most)
                .forEach(entry -> table.row(List.of(
                        series.label(entry.getKey().index()),
                        entry.getValue(),
                        entry.getKey().reason())));
        return table;
    }

    Table capability() {
        Table table = new Table()
                .words("Stage from")
                .numbers("Cp")
                .numbers("Cpk")
                .numbers("Pp")
                .numbers("Ppk")
                .numbers("Expected ppm")
                .numbers("Observed ppm");
        for (Stage stage : series.analysis().stages()) {
            stage.capability()
                    .ifPresent(each -> table.row(List.of(
                            series.label(stage.firstIndex()),
                            each.cp().map(SeriesTables::index).orElse(""),
                            index(each.cpk()),
                            each.pp().map(SeriesTables::index).orElse(""),
                            index(each.ppk()),
                            ppm(each.ppm()),
                            ppm(each.observedPpm()))));
        }
        return table;
    }

    static String index(CapabilityIndex index) {
        return String.format(Locale.ROOT, "%.2f (%.2f to %.2f)", index.value(), index.low(), index.high());
    }

    static String ppm(double value) {
        return value > 0 && value < 0.01 ? "under 0.01" : Numbers.significant(value, 2);
    }
}
