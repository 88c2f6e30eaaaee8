package io.shiftwatch.app.reproduce;

import io.shiftwatch.app.command.ReportOption;
import io.shiftwatch.app.command.ResultOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The options of {@code reproduce}. */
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
            "  shiftwatch reproduce khamrod --report khamrod.html",
            "  shiftwatch reproduce all --format csv"
        })
public final class ReproduceOptions {
    @Parameters(
            arity = "0..1",
            paramLabel = "TABLE",
            description = "A table's id, its author's part of the id, or all. Leave it out to list the tables.")
    @Nullable
    String name;

    @Mixin
    ReportOption reportOption = new ReportOption();

    @Mixin
    ResultOptions output = new ResultOptions();
}
