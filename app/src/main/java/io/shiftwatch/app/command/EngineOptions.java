package io.shiftwatch.app.command;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Shiftwatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how run lengths are computed, as a picocli mixin. Every command takes them. */
public final class EngineOptions {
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

    /** Returns the host's settings with these options laid over them, and progress shown on the terminal. */
    public EngineSettings settings(Shiftwatch host, Terminal terminal) {
        EngineSettings.Builder settings =
                host.settings().toBuilder().progress(terminal.progress()).cancelWhen(terminal.cancelled());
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
