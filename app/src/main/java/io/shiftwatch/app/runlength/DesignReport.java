package io.shiftwatch.app.runlength;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.Spec;
import io.shiftwatch.app.output.Csv;
import io.shiftwatch.app.output.Figures;
import io.shiftwatch.app.output.Format;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.Table;
import io.shiftwatch.app.output.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A designed chart, in each form of output. */
record DesignReport(DesignRequest request, Design design) {
    void print(Format format, Terminal terminal) {
        switch (format) {
            case TABLE -> table(terminal);
            case CSV -> csv(new Csv(terminal));
            case JSON -> json().print(terminal);
        }
        terminal.warn(design.warnings());
    }

    private Optional<ArlReport.Row> atShift() {
        return design.atShift()
                .map(result -> new ArlReport.Row(request.optimizeFor().orElseThrow(), result));
    }

    private void table(Terminal terminal) {
        Spec<Chart> rounded = design.limit().isKnown()
                ? design.chart().with(Parameter.LIMIT, Figures.value(design.limit()))
                : design.chart();
        Table table = new Table().words("Chart").words(rounded.toString());
        table.row(List.of("Process", request.process().toString()));
        table.row(List.of("Limit", Figures.withError(design.limit())));
        table.row(List.of(
                "In-control ARL",
                Figures.withError(design.inControl().arl()) + " samples to a false alarm, on average"));
        atShift()
                .ifPresent(row -> table.row(List.of(
                        "ARL at shift " + Numbers.exact(row.shift()),
                        Figures.withError(row.result().arl()) + " samples to detect it, on average")));
        table.row(List.of("Engine", design.inControl().engine()));
        table.print(terminal);
        terminal.line("");
        terminal.line(Figures.legend(design.inControl().arl().errorKind()));
    }

    private void csv(Csv csv) {
        List<String> header =
                new ArrayList<>(List.of("chart", "limit", "limitError", "arl0", "error", "errorKind", "engine"));
        atShift().ifPresent(row -> header.addAll(List.of("shift", "arlAtShift", "arlAtShiftError")));
        csv.row(header);
        RunLength inControl = design.inControl();
        csv.text(design.chart().toString())
                .estimate(Optional.of(design.limit()))
                .estimate(Optional.of(inControl.arl()))
                .text(inControl.arl().errorKind().id())
                .text(inControl.engine());
        atShift()
                .ifPresent(row -> csv.number(row.shift())
                        .estimate(Optional.of(row.result().arl())));
        csv.endRow();
    }

    private Json json() {
        RunLength inControl = design.inControl();
        Json json = new Json()
                .put("chart", design.chart().toString())
                .put("process", request.process().toString())
                .put("parameters", design.chart().values())
                .put("limitError", design.limit().error())
                .put("targetArl0", request.arl0())
                .estimate("arl0", "error", Optional.of(inControl.arl()));
        inControl.arl().atLeast().ifPresent(bound -> json.put("atLeast", bound));
        json.put("errorKind", inControl.arl().errorKind().id()).put("engine", inControl.engine());
        atShift().ifPresent(row -> json.put("atShift", ArlReport.summary(row)));
        return json.put("warnings", design.warnings());
    }
}
