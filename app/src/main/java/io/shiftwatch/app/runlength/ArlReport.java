package io.shiftwatch.app.runlength;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Departure;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.app.output.Csv;
import io.shiftwatch.app.output.DepartureColumns;
import io.shiftwatch.app.output.Figures;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.Result;
import io.shiftwatch.app.output.Table;
import io.shiftwatch.app.output.Terminal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The run lengths of one chart, a row for each shift, in each form of output. */
record ArlReport(ArlRequest question, SampledData data, List<Row> rows) implements Result {
    record Row(Departure departure, RunLength result, Optional<Aside> truth, Optional<Aside> dating) {
        Optional<Estimate> changePointMean() {
            return dating.flatMap(Aside::result).flatMap(RunLength::changePointMean);
        }

        Optional<Estimate> changePointSd() {
            return dating.flatMap(Aside::result).flatMap(RunLength::changePointSd);
        }

        List<String> warnings() {
            return Stream.concat(
                            result.warnings().stream(),
                            Stream.concat(truth.stream(), dating.stream()).flatMap(aside -> aside.warnings().stream()))
                    .toList();
        }

        Optional<Estimate> quantile(double probability) {
            return Optional.ofNullable(result.quantiles().get(probability));
        }
    }

    /** Gives each warning once, and names the shifts that it concerns unless it concerns them all. */
    @Override
    public List<String> warnings() {
        Map<String, List<Departure>> shifts = new LinkedHashMap<>();
        for (Row row : rows) {
            row.warnings().stream()
                    .distinct()
                    .forEach(warning -> shifts.computeIfAbsent(warning, key -> new ArrayList<>())
                            .add(row.departure()));
        }
        List<String> warnings = new ArrayList<>();
        shifts.forEach((warning, where) -> warnings.add(
                where.size() == rows.size() ? warning : "At " + columns().list(where) + ": " + warning));
        return warnings;
    }

    @Override
    public void table(Terminal terminal) {
        terminal.line(question.chartSpec() + " on " + data.process() + " data" + data.grouping()
                + (question.steadyState() ? ", in the steady state" : "")
                + (question.changePoint() ? ", shifted from sample " + question.changeAt() : ""));
        question.estimation()
                .ifPresent(baseline -> terminal.line(
                        "Averaged over baselines of " + BaselineOptions.describe(baseline, question.process())));
        if (isMisestimated()) {
            terminal.line("The chart takes the data to have " + rounded(question.assumed()) + "; they have "
                    + rounded(question.process().inControl()));
        }
        terminal.line("");
        Table table = columns().table().numbers("ARL").numbers("Error").numbers("SDRL");
        question.quantiles()
                .forEach(p -> table.numbers(BigDecimal.valueOf(p)
                                .movePointRight(2)
                                .stripTrailingZeros()
                                .toPlainString() + "% by"));
        question.within().ifPresent(samples -> table.numbers("P(alarm by " + samples + ")"));
        table.words("Engine");
        rows.get(0).truth().ifPresent(truth -> table.numbers("True ARL").words("Engine"));
        rows.get(0)
                .dating()
                .ifPresent(dating ->
                        table.numbers("Change point").numbers("Its SD").words("Engine"));
        for (Row row : rows) {
            RunLength result = row.result();
            List<String> cells = columns().cells(row.departure());
            cells.addAll(List.of(Figures.value(result.arl()), Figures.error(result.arl()), cell(result.sd())));
            question.quantiles().forEach(p -> cells.add(cell(row.quantile(p))));
            question.within().ifPresent(samples -> cells.add(cell(result.alarmProbability())));
            cells.add(result.engine());
            row.truth().ifPresent(truth -> cells.addAll(List.of(cell(truth.arl()), truth.engine())));
            row.dating()
                    .ifPresent(dating -> cells.addAll(
                            List.of(cell(row.changePointMean()), cell(row.changePointSd()), dating.engine())));
            table.row(cells);
        }
        table.print(terminal);
        terminal.line("");
        legend(terminal);
    }

    private DepartureColumns columns() {
        return new DepartureColumns(rows.stream().map(Row::departure).toList());
    }

    private boolean isMisestimated() {
        return !question.assumed().equals(question.process().inControl());
    }

    private static String rounded(InControl state) {
        return "mean " + Numbers.significant(state.mean(), 6) + " and sd " + Numbers.significant(state.sd(), 6);
    }

    private void legend(Terminal terminal) {
        terminal.line("ARL is the average number of samples to an alarm, and SDRL their standard deviation.");
        if (!question.quantiles().isEmpty()) {
            terminal.line("'% by' is the sample by which that share of runs has alarmed.");
        }
        if (question.changePoint()) {
            terminal.line(
                    "The count begins at sample " + question.changeAt() + ". Runs that alarm before it are left out.");
            terminal.line("Change point is the sample that monitor names as the first of the new level, on average.");
        }
        rows.stream()
                .flatMap(row -> Stream.of(
                        Optional.of(row.result().arl()), row.truth().flatMap(Aside::arl), row.changePointMean()))
                .flatMap(Optional::stream)
                .map(estimate -> Figures.legend(estimate.errorKind()))
                .distinct()
                .forEach(terminal::line);
    }

    private static String cell(Optional<Estimate> estimate) {
        return estimate.map(Figures::withError).orElse("-");
    }

    @Override
    public void csv(Csv csv) {
        List<String> header = new ArrayList<>(
                List.of("shift", "arl", "error", "errorKind", "engine", "sdrl", "sdrlError", "atLeast"));
        for (double p : question.quantiles()) {
            header.addAll(List.of("q" + Numbers.exact(p), "q" + Numbers.exact(p) + "Error"));
        }
        question.within().ifPresent(samples -> header.addAll(List.of("alarmProbability", "alarmProbabilityError")));
        rows.get(0).truth().ifPresent(truth -> header.addAll(Aside.columns("trueArl")));
        rows.get(0)
                .dating()
                .ifPresent(dating -> header.addAll(List.of(
                        "changePointMean",
                        "changePointMeanError",
                        "changePointSd",
                        "changePointSdError",
                        "changePointEngine")));
        header.addAll(columns().lastNames());
        csv.row(header);
        for (Row row : rows) {
            RunLength result = row.result();
            csv.number(row.departure().shift())
                    .estimate(Optional.of(result.arl()))
                    .text(result.arl().errorKind().id())
                    .text(result.engine())
                    .estimate(result.sd())
                    .number(result.arl().atLeast().orElse(Double.NaN));
            question.quantiles().forEach(p -> csv.estimate(row.quantile(p)));
            question.within().ifPresent(samples -> csv.estimate(result.alarmProbability()));
            row.truth().ifPresent(truth -> truth.csv(csv));
            row.dating()
                    .ifPresent(dating -> csv.estimate(row.changePointMean())
                            .estimate(row.changePointSd())
                            .text(dating.engine()));
            columns().fill(csv, row.departure());
            csv.endRow();
        }
    }

    @Override
    public Json json() {
        Json json = data.addTo(new Json().put("chart", question.chartSpec().toString()))
                .put("steadyState", question.steadyState())
                .put("changeAt", question.steadyState() ? null : question.changeAt());
        question.within().ifPresent(samples -> json.put("within", samples));
        question.estimation()
                .ifPresent(baseline -> json.put("baseline", BaselineOptions.json(baseline, question.process())));
        if (isMisestimated()) {
            json.put(
                    "assumed",
                    new Json()
                            .put("mean", question.assumed().mean())
                            .put("sd", question.assumed().sd()));
        }
        return json.put("results", rows.stream().map(row -> json(question, row)).toList());
    }

    private static Json json(ArlRequest question, Row row) {
        RunLength result = row.result();
        Json quantiles = new Json();
        Json quantileErrors = new Json();
        for (double p : question.quantiles()) {
            Optional<Estimate> quantile = row.quantile(p);
            quantiles.put(
                    Numbers.exact(p),
                    quantile.filter(Estimate::isKnown).map(Estimate::value).orElse(null));
            quantileErrors.put(Numbers.exact(p), quantile.map(Estimate::error).orElse(null));
        }
        Json json = summary(row.departure(), result).put("quantiles", quantiles).put("quantileErrors", quantileErrors);
        if (question.within().isPresent()) {
            json.estimate("alarmProbability", "alarmProbabilityError", result.alarmProbability());
        }
        row.truth().ifPresent(truth -> json.put("trueArl", truth.json(row.departure())));
        row.dating()
                .ifPresent(dating -> json.put(
                        "changePoint",
                        dating.result()
                                .map(found -> new Json()
                                        .estimate("mean", "meanError", row.changePointMean())
                                        .estimate("sd", "sdError", row.changePointSd())
                                        .put(
                                                "errorKind",
                                                found.arl().errorKind().id())
                                        .put("engine", found.engine()))
                                .orElse(null)));
        return json.put("warnings", row.warnings());
    }

    /** Returns the keys that every run length has. */
    static Json summary(Departure departure, RunLength result) {
        return DepartureColumns.json(departure)
                .runLength("arl", result.arl(), result.engine())
                .estimate("sdrl", "sdrlError", result.sd());
    }
}
