package io.shiftwatch.app.monitor;

import io.shiftwatch.api.Coefficient;
import io.shiftwatch.api.FittedProcess;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.Table;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.engines.baseline.Baseline;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/** Shows the coefficients of a process that was fitted to a baseline. */
final class FitReport {
    private FitReport() {}

    private static List<Coefficient> coefficients(Baseline baseline) {
        return baseline.fitted().map(FittedProcess::coefficients).orElse(List.of());
    }

    static List<Json> json(Baseline baseline) {
        return coefficients(baseline).stream()
                .map(coefficient -> {
                    OptionalDouble error = coefficient.standardError();
                    return new Json()
                            .put("name", coefficient.name())
                            .put("value", coefficient.value())
                            .put("standardError", error.isPresent() ? Double.valueOf(error.getAsDouble()) : null);
                })
                .toList();
    }

    static void print(Baseline baseline, Terminal terminal) {
        if (coefficients(baseline).isEmpty()) {
            return;
        }
        FittedProcess fitted = baseline.fitted().orElseThrow();
        StringJoiner choices = new StringJoiner(", ", " (", ")").setEmptyValue("");
        fitted.process().values().forEach((name, value) -> {
            if (value instanceof String choice) {
                choices.add(name + "=" + choice);
            }
        });
        terminal.line("");
        terminal.line("The " + fitted.process().id() + " process" + choices + ", fitted to the baseline:");
        Table table = new Table().words("Coefficient").numbers("Value").numbers("Standard error");
        for (Coefficient coefficient : fitted.coefficients()) {
            OptionalDouble error = coefficient.standardError();
            table.row(List.of(
                    coefficient.name(),
                    Numbers.significant(coefficient.value(), 6),
                    error.isPresent() ? Numbers.significant(error.getAsDouble(), 2) : "given"));
        }
        table.print(terminal);
        if (fitted.whitening().isPresent()) {
            terminal.line("The chart watches what this model fails to predict; the baseline's sd is of that.");
        }
    }
}
