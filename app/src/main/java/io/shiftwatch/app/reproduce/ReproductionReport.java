package io.shiftwatch.app.reproduce;

import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.output.Csv;
import io.shiftwatch.app.output.Figures;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.Result;
import io.shiftwatch.app.output.Table;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.app.report.ReproductionSection;
import io.shiftwatch.engines.reproduce.CheckedCell;
import io.shiftwatch.engines.reproduce.Reproduction;
import io.shiftwatch.engines.reproduce.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recomputed tables, in each form of output. */
record ReproductionReport(List<Reproduction> tables) implements Result {
    private static final String UNEXPLAINED = "unexplained";
    private static final List<String> LEGEND = List.of(
            "A cell agrees within the printed rounding, the numerical error and four combined standard errors.",
            "It is close if it is outside those but within 3%. A percentage is computed against printed.");

    @Override
    public void table(Terminal terminal) {
        tables.forEach(table -> table(table, terminal));
        summary(terminal);
    }

    @Override
    public Json json() {
        return new Json()
                .put("tables", tables.stream().map(ReproductionReport::json).toList())
                .put("counts", counts(cells()));
    }

    private List<CheckedCell> cells() {
        return tables.stream().flatMap(table -> table.cells().stream()).toList();
    }

    @Override
    public List<String> warnings() {
        return tables.stream()
                .filter(table -> table.count(Verdict.NOT_COMPUTED) > 0)
                .map(table -> table.count(Verdict.NOT_COMPUTED) + " of the "
                        + table.cells().size() + " cells of " + table.table().id() + " could not be computed.")
                .toList();
    }

    private static Map<String, Long> counts(List<CheckedCell> cells) {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (Verdict verdict : Verdict.values()) {
            counts.put(
                    verdict.id(),
                    cells.stream().filter(cell -> cell.verdict() == verdict).count());
        }
        counts.put(
                UNEXPLAINED, cells.stream().filter(CheckedCell::isUnexplained).count());
        return counts;
    }

    private static void table(Reproduction result, Terminal terminal) {
        terminal.line(heading(result));
        terminal.line(result.table().source());
        terminal.line("");
        cellTable(result).print(terminal);
        terminal.line("");
        notes(result).forEach(terminal::line);
        terminal.line(tally(result.cells()));
        terminal.line("");
    }

    private static String heading(Reproduction result) {
        return result.table().id() + ": " + result.table().title();
    }

    private static List<String> footnotes(Reproduction result) {
        return result.cells().stream()
                .flatMap(cell -> cell.explanation().stream())
                .distinct()
                .toList();
    }

    private static Table cellTable(Reproduction result) {
        List<String> footnotes = footnotes(result);
        Table table =
                new Table().words("Row").words("Column").numbers("Printed").numbers("Computed");
        table.numbers("Error").words("Verdict");
        for (CheckedCell cell : result.cells()) {
            Estimate computed = cell.computed();
            String mark = cell.explanation()
                    .map(text -> " [" + (footnotes.indexOf(text) + 1) + "]")
                    .orElse("");
            table.row(List.of(
                    cell.published().row(),
                    cell.published().column(),
                    cell.published().printed(),
                    computed(cell),
                    computed.error().isPresent() ? Figures.error(computed) : computed.isKnown() ? "formula" : "-",
                    verdict(cell) + (cell.isUnexplained() ? ", " + UNEXPLAINED : "") + mark));
        }
        return table;
    }

    private static List<String> notes(Reproduction result) {
        List<String> footnotes = footnotes(result);
        return Stream.concat(
                        IntStream.range(0, footnotes.size()).mapToObj(i -> "[" + (i + 1) + "] " + footnotes.get(i)),
                        result.table().notes().stream().map(note -> "Note: " + note))
                .toList();
    }

    private static String tally(List<CheckedCell> cells) {
        Map<String, Long> counts = counts(cells);
        return "Agrees: " + counts.get(Verdict.AGREES.id()) + ". Close: " + counts.get(Verdict.CLOSE.id())
                + ". Differs: " + counts.get(Verdict.DIFFERS.id()) + " (" + counts.get(UNEXPLAINED)
                + " unexplained). Not computed: " + counts.get(Verdict.NOT_COMPUTED.id())
                + ". Inconclusive: " + counts.get(Verdict.INCONCLUSIVE.id()) + ". Fitted: "
                + counts.get(Verdict.FITTED.id()) + ".";
    }

    /** Returns the same result for a report. */
    ReproductionSection section() {
        Account whole = new Account();
        whole.say(tally(cells()));
        LEGEND.forEach(whole::say);
        whole.warn(warnings());
        List<ReproductionSection.Part> parts = new ArrayList<>();
        for (Reproduction result : tables) {
            Account account = new Account();
            account.say(heading(result));
            account.say(tally(result.cells()));
            account.list(cellTable(result));
            notes(result).forEach(account::note);
            whole.fact(result.table().id(), result.table().source() + ".");
            parts.add(new ReproductionSection.Part(account, TableFigures.of(result.cells())));
        }
        return new ReproductionSection("Printed tables, computed afresh", whole, parts);
    }

    /** A formula has no error to set its digits, so it gets one more than the paper prints. */
    private static String computed(CheckedCell cell) {
        Estimate computed = cell.computed();
        if (computed.isKnown() && computed.error().isEmpty()) {
            int digits = new BigDecimal(cell.published().printed()).precision() + 1;
            return Numbers.significant(computed.value(), Math.max(4, digits));
        }
        return computed.isKnown() || computed.atLeast().isPresent() ? Figures.value(computed) : "-";
    }

    private static String verdict(CheckedCell cell) {
        String word = cell.verdict().id().replace('-', ' ');
        if (cell.verdict() == Verdict.AGREES || cell.relativeDifference().isEmpty()) {
            return word;
        }
        double percent = 100 * cell.relativeDifference().getAsDouble();
        return word + " (" + (percent > 0 ? "+" : "") + Numbers.significant(percent, Math.abs(percent) < 10 ? 2 : 3)
                + "%)";
    }

    private void summary(Terminal terminal) {
        if (tables.size() > 1) {
            Table table = new Table()
                    .words("Table")
                    .numbers("Agrees")
                    .numbers("Close")
                    .numbers("Differs");
            table.numbers("Not computed")
                    .numbers("Inconclusive")
                    .numbers("Fitted")
                    .numbers("Differs, unexplained");
            tables.forEach(result -> table.row(countRow(result.table().id(), result.cells())));
            table.row(countRow("Total", cells()));
            table.print(terminal);
            terminal.line("");
        }
        LEGEND.forEach(terminal::line);
    }

    private static List<String> countRow(String label, List<CheckedCell> cells) {
        return Stream.concat(Stream.of(label), counts(cells).values().stream().map(String::valueOf))
                .toList();
    }

    private static String explanation(CheckedCell cell) {
        return cell.explanation().orElse(cell.isUnexplained() ? UNEXPLAINED : "");
    }

    private static @Nullable String errorKind(Estimate computed) {
        return computed.isKnown() || computed.atLeast().isPresent()
                ? computed.errorKind().id()
                : null;
    }

    @Override
    public void csv(Csv csv) {
        csv.row(List.of(("table,row,column,printed,printedError,computed,error,errorKind,atLeast,relativeDifference,"
                        + "verdict,explanation")
                .split(",", -1)));
        for (Reproduction table : tables) {
            for (CheckedCell cell : table.cells()) {
                csv.text(table.table().id())
                        .text(cell.published().row())
                        .text(cell.published().column())
                        .text(cell.published().printed())
                        .number(cell.published().standardError())
                        .estimate(Optional.of(cell.computed()))
                        .text(Objects.requireNonNullElse(errorKind(cell.computed()), ""))
                        .number(cell.computed().atLeast().orElse(Double.NaN))
                        .number(cell.relativeDifference().orElse(Double.NaN))
                        .text(cell.verdict().id())
                        .text(explanation(cell))
                        .endRow();
            }
        }
    }

    private static Json json(Reproduction result) {
        return TableList.heading(result.table())
                .put("counts", counts(result.cells()))
                .put(
                        "cells",
                        result.cells().stream().map(ReproductionReport::json).toList());
    }

    private static Json json(CheckedCell cell) {
        Json json = new Json()
                .put("row", cell.published().row())
                .put("column", cell.published().column())
                .put("printed", Numbers.parse(cell.published().printed()))
                .put("printedError", cell.published().standardError())
                .estimate("computed", "error", Optional.of(cell.computed()))
                .put("errorKind", errorKind(cell.computed()));
        cell.computed().atLeast().ifPresent(bound -> json.put("atLeast", bound));
        return json.put("allowance", cell.allowance())
                .put("relativeDifference", cell.relativeDifference())
                .put("verdict", cell.verdict().id())
                .put(UNEXPLAINED, cell.isUnexplained())
                .put("explanation", explanation(cell).isEmpty() ? null : explanation(cell));
    }
}
