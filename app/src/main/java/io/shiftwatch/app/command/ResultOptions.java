package io.shiftwatch.app.command;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.app.output.Format;
import io.shiftwatch.app.output.Result;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Shiftwatch;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a command that has one result, as a picocli mixin. */
public final class ResultOptions {
    @Option(names = "--format", paramLabel = "FORM", description = "table (default), csv or json.")
    private Format format = Format.TABLE;

    @Mixin
    private EngineOptions engines = new EngineOptions();

    /** Does the work with the chosen settings, prints its result in the chosen form, and returns the exit code. */
    public int print(Shiftwatch host, Terminal terminal, Function<EngineSettings, Result> work) {
        work.apply(engines.settings(host, terminal)).print(format, terminal);
        return ExitCode.DONE;
    }
}
