package io.shiftwatch.app.command;

import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Shiftwatch;

/** A command. Its class carries picocli's annotations, and its fields are filled before it runs. */
public interface Subcommand {
    /** Does the work and returns an {@link ExitCode}. Bad input is thrown, for the caller to report. */
    int run(Shiftwatch host, Terminal terminal);
}
