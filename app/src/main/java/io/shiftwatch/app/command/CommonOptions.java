package io.shiftwatch.app.command;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.output.Format;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Shiftwatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command, as a picocli mixin. */
public final class CommonOptions {
    @Option(
            names = "--format",
            paramLabel = "FORM",
            description = "table (default), csv or json; for monitor, also jsonl.")
    private Format format = Format.TABLE;

    @Option(
            names = "--tolerance",
            paramLabel = "REL",
            description = "Relative error that exact engines aim for (default: 1e-9).")
    private @Nullable Double tolerance;

    @Option(names = "--runs", paramLabel = "N", description = "Runs to simulate (default: to suit the run length).")
    private @Nullable Integer runs;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the simulation (default: 1).")
    private @Nullable Long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use (default: every core). Results do not depend on it.")
    private @Nullable Integer threads;

    /** Returns the form of output, for a command with one result. */
    public Format format() {
        if (format == Format.JSONL) {
            throw ShiftwatchException.badInput("--format jsonl is for the alarms of monitor. Use json here.");
        }
        return format;
    }

    /** Returns the form of output, for a command whose results come one by one. */
    public Format streamingFormat() {
        return format;
    }

    /** Returns the host's settings with these options laid over them, and progress shown on the terminal. */
    public EngineSettings settings(Shiftwatch host, Terminal terminal) {
        EngineSettings.Builder settings = host.settings().toBuilder().progress(terminal.progress());
        if (tolerance != null) {
            settings.tolerance(tolerance);
        }
        if (runs != null) {
            settings.runs(runs);
        }
        if (seed != null) {
            settings.seed(seed);
        }
        if (threads != null) {
            settings.threads(threads);
        }
        return settings.build();
    }
}
