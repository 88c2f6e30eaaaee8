package io.shiftwatch.app.command;

import io.shiftwatch.app.output.Terminal;

/**
 * A command, which the injector makes. Its options are an object of their own that picocli fills, since they say which
 * plugins and config file the injector is to have.
 *
 * @param <O> the class that declares its options
 */
public interface Subcommand<O> {
    /** Does the work and returns an {@link ExitCode}. Bad input is thrown, for the caller to report. */
    int run(O options, Terminal terminal);
}
