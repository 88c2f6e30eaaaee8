package io.shiftwatch.app.serve;

import io.shiftwatch.app.command.FlagOptions;
import io.shiftwatch.app.output.Format;
import io.shiftwatch.data.option.DataFlags;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of the {@link LayoutCommand}: those that say how a file is read. */
public final class LayoutOptions {
    @Parameters(paramLabel = "FILE")
    String file = "";

    @Mixin
    CommandSpec flags = FlagOptions.of(DataFlags.ALL);

    @Option(names = "--as-analyze", description = "Take every column of measurements, and look for subgroups.")
    boolean asAnalyze;

    /** Every request gives it. The answer is JSON in any case. */
    @Option(names = "--format", paramLabel = "FORM")
    Format format = Format.JSON;
}
