package io.shiftwatch.app.reproduce;

import io.shiftwatch.api.PublishedTable;
import io.shiftwatch.app.command.CommonOptions;
import io.shiftwatch.app.command.ExitCode;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.output.Csv;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Catalog;
import io.shiftwatch.host.Shiftwatch;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Recomputes the tables that plugins carry, or lists them. */
@Command(
        description = {
            "Recompute a table from a paper, and say of each cell whether it holds.",
            "A simulated cell takes 10000 runs unless --runs is given.",
            ""
        },
        footer = {
            "",
            "Examples:",
            "  shiftwatch reproduce",
            "  shiftwatch reproduce han-tsung-1",
            "  shiftwatch reproduce jones --runs 100000",
            "  shiftwatch reproduce all --format csv"
        })
public final class ReproduceCommand implements Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "TABLE",
            description = "A table's id, its author's part of the id, or all. Leave it out to list the tables.")
    private @Nullable String name;

    @Mixin
    private CommonOptions common = new CommonOptions();

    @Override
    public int run(Shiftwatch host, Terminal terminal) {
        if (name == null) {
            list(host.catalog().tables().stream().map(Catalog.Entry::item).toList(), terminal);
        } else {
            new ReproductionReport(host.reproduce(name, common.settings(host, terminal)))
                    .print(common.format(), terminal);
        }
        return ExitCode.DONE;
    }

    private void list(List<PublishedTable> tables, Terminal terminal) {
        switch (common.format()) {
            case TABLE -> overview(tables, terminal);
            case CSV -> {
                Csv csv = new Csv(terminal);
                csv.row(List.of("id", "title", "source"));
                tables.forEach(table -> csv.row(List.of(table.id(), table.title(), table.source())));
            }
            case JSON, JSONL ->
                new Json()
                        .put(
                                "tables",
                                tables.stream().map(ReproductionReport::heading).toList())
                        .put("warnings", List.of())
                        .print(terminal);
        }
    }

    private static void overview(List<PublishedTable> tables, Terminal terminal) {
        tables.stream().map(PublishedTable::source).distinct().forEach(source -> {
            terminal.line(source);
            tables.stream()
                    .filter(table -> table.source().equals(source))
                    .forEach(table ->
                            terminal.line(String.format(Locale.ROOT, "  %-16s %s", table.id(), table.title())));
            terminal.line("");
        });
        terminal.line(
                tables.isEmpty()
                        ? "No plugin carries a published table."
                        : "'shiftwatch reproduce TABLE' recomputes one. An author's part of the id, or all, takes several.");
    }
}
