package io.shiftwatch.app.serve;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.command.ExitCode;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Shiftwatch;

/** Serves the page and the API until a signal comes. */
public final class ServeCommand implements Subcommand<ServeOptions> {
    private static final int LAST_PORT = 65_535;
    private static final int POLL_MILLIS = 100;

    private final Shiftwatch host;
    private final CommandRunner commands;

    /** Takes the host, and what runs the other commands on it. */
    public ServeCommand(Shiftwatch host, CommandRunner commands) {
        this.host = host;
        this.commands = commands;
    }

    @Override
    public int run(ServeOptions options, Terminal terminal) {
        if (options.port < 0 || options.port > LAST_PORT) {
            throw ShiftwatchException.badInput("--port must be from 0 to " + LAST_PORT + ", not " + options.port + ".");
        }
        ServedHost served = new ServedHost(host, commands, options.hostWords());
        try (LocalServer server = new LocalServer(served, options.port, ServeLimits.STANDARD)) {
            terminal.stop().heed();
            terminal.line(server.address());
            terminal.flush();
            terminal.note("Open that address in a browser on this machine. Ctrl+C stops the server.");
            if (!options.noBrowser) {
                DesktopBrowser.open(server.address());
            }
            while (!terminal.stop().isRaised()) {
                Thread.sleep(POLL_MILLIS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return ExitCode.DONE;
    }
}
