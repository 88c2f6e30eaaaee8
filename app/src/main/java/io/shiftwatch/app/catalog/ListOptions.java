package io.shiftwatch.app.catalog;

import io.shiftwatch.app.command.ResultOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The options of {@code list}. */
@Command(
        description = {"Show the charts, processes and engines, and where each comes from.", ""},
        footer = {"", "Examples:", "  shiftwatch list", "  shiftwatch list cusum", "  shiftwatch list --format json"})
public final class ListOptions {
    @Parameters(arity = "0..1", paramLabel = "ID", description = "Show only this one, with its parameters.")
    @Nullable
    String id;

    @Mixin
    ResultOptions output = new ResultOptions();
}
