package io.shiftwatch.app.reproduce;

import io.shiftwatch.app.command.ResultOptions;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Catalog;
import io.shiftwatch.host.Shiftwatch;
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
    private ResultOptions output = new ResultOptions();

    @Override
    public int run(Shiftwatch host, Terminal terminal) {
        return output.print(
                host,
                terminal,
                settings -> name == null
                        ? new TableList(host.catalog().tables().stream()
                                .map(Catalog.Entry::item)
                                .toList())
                        : new ReproductionReport(host.reproduce(name, settings)));
    }
}
