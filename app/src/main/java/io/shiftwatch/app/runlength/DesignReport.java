package io.shiftwatch.app.runlength;

import io.shiftwatch.api.Departure;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.app.output.Csv;
import io.shiftwatch.app.output.DepartureColumns;
import io.shiftwatch.app.output.Figures;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.Result;
import io.shiftwatch.app.output.Table;
import io.shiftwatch.app.output.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A designed chart, in each form of output. */
record DesignReport(
        DesignRequest request, SampledData data, Design design, Optional<Aside> truth, Optional<Aside> truthAtShift)
        implements Result {
    @Override
    public List<String> warnings() {
        return Stream.concat(
                        design.warnings().stream(),
                        Stream.concat(truth.stream(), truthAtShift.stream())
                                .flatMap(aside -> aside.warnings().stream()))
                .distinct()
                .toList();
    }

    private Departure aim() {
        return request.departure().orElse(Departure.NONE);
    }

    private static String describe(Aside truth) {
        return truth.arl()
                .map(arl -> Figures.withError(arl) + ", by " + truth.engine())
                .orElse("not known");
    }

    private String meaning() {
        if (request.guarantee().isPresent()) {
            return ", or more, for "
                    + Numbers.significant(100 * request.guarantee().getAsDouble(), 10) + "% of baselines";
        }
        return request.estimation().isPresent() ? ", averaged over baselines" : ", on average";
    }

    @Override
    public void table(Terminal terminal) {
        Table table = new Table().words("Chart").words(Figures.chart(design));
        table.row(List.of("Process", data.process() + data.grouping()));
        request.estimation()
                .ifPresent(baseline -> table.row(List.of(
                        "Baseline",
                        BaselineOptions.describe(baseline, request.process().create()))));
        table.row(List.of("Limit", Figures.withError(design.limit())));
        table.row(List.of(
                "In-control ARL",
                Figures.withError(design.inControl().arl()) + " samples to a false alarm" + meaning()));
        design.atShift()
                .ifPresent(result -> table.row(List.of(
                        "ARL at " + aim(), Figures.withError(result.arl()) + " samples to detect it, on average")));
        table.row(List.of("Engine", design.inControl().engine()));
        truth.ifPresent(aside -> table.row(List.of("True in-control ARL", describe(aside))));
        truthAtShift.ifPresent(aside -> table.row(List.of("True ARL at " + aim(), describe(aside))));
        table.print(terminal);
        terminal.line("");
        Stream.concat(Stream.of(design.inControl().arl()), truth.flatMap(Aside::arl).stream())
                .map(arl -> Figures.legend(arl.errorKind()))
                .distinct()
                .forEach(terminal::line);
    }

    @Override
    public void csv(Csv csv) {
        List<String> header =
                new ArrayList<>(List.of("chart", "limit", "limitError", "arl0", "error", "errorKind", "engine"));
        design.atShift().ifPresent(result -> header.addAll(List.of("shift", "arlAtShift", "arlAtShiftError")));
        truth.ifPresent(aside -> header.addAll(Aside.columns("trueArl0")));
        truthAtShift.ifPresent(aside -> header.addAll(Aside.columns("trueArlAtShift")));
        DepartureColumns columns = new DepartureColumns(List.of(aim()));
        header.addAll(columns.lastNames());
        csv.row(header);
        RunLength inControl = design.inControl();
        csv.text(design.chart().toString())
                .estimate(Optional.of(design.limit()))
                .estimate(Optional.of(inControl.arl()))
                .text(inControl.arl().errorKind().id())
                .text(inControl.engine());
        design.atShift().ifPresent(result -> csv.number(aim().shift()).estimate(Optional.of(result.arl())));
        truth.ifPresent(aside -> aside.csv(csv));
        truthAtShift.ifPresent(aside -> aside.csv(csv));
        columns.fill(csv, aim());
        csv.endRow();
    }

    @Override
    public Json json() {
        RunLength inControl = design.inControl();
        Json json = data.addTo(new Json().put("chart", design.chart().toString()))
                .put("parameters", design.chart().values())
                .put("limitError", design.limit().error())
                .put("targetArl0", request.arl0())
                .runLength("arl0", inControl.arl(), inControl.engine());
        request.estimation()
                .ifPresent(baseline -> json.put(
                        "baseline",
                        BaselineOptions.json(baseline, request.process().create())));
        request.guarantee().ifPresent(share -> json.put("guarantee", share));
        design.atShift().ifPresent(result -> json.put("atShift", ArlReport.summary(aim(), result)));
        truth.ifPresent(aside -> json.put("trueArl0", aside.json(Departure.NONE)));
        truthAtShift.ifPresent(aside -> json.put("trueArlAtShift", aside.json(aim())));
        return json;
    }
}
