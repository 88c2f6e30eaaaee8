package io.shiftwatch.app;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.command.ExitCode;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.output.OutputFailure;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Shiftwatch;
import java.util.Arrays;
import java.util.function.Supplier;

/** Runs one command line on the streams it is given, and turns every outcome into a message and an exit code. */
public final class Cli {
    private final Supplier<Shiftwatch> hosts;
    private final Terminal terminal;

    /**
     * Takes a host from {@code hosts} only if the command needs one, and leaves it open. A command line
     * that names plugins or a config file gets a host of its own.
     */
    public Cli(Supplier<Shiftwatch> hosts, Terminal terminal) {
        this.hosts = hosts;
        this.terminal = terminal;
    }

    /** Runs the command and returns its {@link ExitCode}. */
    public int run(String... args) {
        int code = ExitCode.DONE;
        try {
            code = dispatch(args);
            terminal.flush();
            return code;
        } catch (OutputFailure failure) {
            return report(failure, code);
        } catch (ShiftwatchException failure) {
            if (failure.getCause() instanceof OutputFailure output) {
                return report(output, code);
            }
            return fail(
                    failure.isBadInput() ? ExitCode.BAD_INPUT : ExitCode.FAILURE, String.valueOf(failure.getMessage()));
        } catch (OutOfMemoryError full) {
            return fail(ExitCode.FAILURE, "Out of memory. Allow more, for example with JAVA_OPTS=-Xmx4g.");
        } catch (RuntimeException | LinkageError fault) {
            return fail(ExitCode.FAILURE, "Shiftwatch failed: " + fault);
        }
    }

    private int dispatch(String[] args) {
        if (args.length == 0) {
            Commands.help().lines().forEach(terminal::note);
            return ExitCode.BAD_INPUT;
        }
        String name = args[0];
        if (name.equals("--version") || name.equals("-V")) {
            String version = Cli.class.getPackage().getImplementationVersion();
            return show("shiftwatch " + (version == null ? "(not packaged)" : version));
        }
        if (name.equals("--help") || name.equals("-h") || name.equals("help")) {
            return show(args.length == 1 ? Commands.help() : new Arguments(args[1], Commands.create(args[1])).help());
        }
        Subcommand command = Commands.create(name);
        Arguments arguments = new Arguments(name, command);
        String[] options = Arrays.copyOfRange(args, 1, args.length);
        if (!arguments.parse(options)) {
            return show(arguments.help());
        }
        if (!arguments.host().isGiven()) {
            return execute(name, command, hosts.get());
        }
        try (Shiftwatch host = arguments.host().build()) {
            if (!arguments.host().hasConfig()) {
                return execute(name, command, host);
            }
            // The first reading found the file. The second fills in what the file supplies.
            Subcommand configured = Commands.create(name);
            new Arguments(name, configured)
                    .withDefaults(new ConfigDefaults(name, arguments.typed(), host))
                    .parse(options);
            return execute(name, configured, host);
        }
    }

    private int execute(String name, Subcommand command, Shiftwatch host) {
        try {
            return command.run(host, terminal);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
            throw host.explain(fault, "the " + name + " command");
        }
    }

    private int show(String text) {
        text.lines().forEach(terminal::line);
        return ExitCode.DONE;
    }

    /** A reader that leaves early changes nothing about how the command ended. */
    private int report(OutputFailure failure, int code) {
        return failure.isClosedPipe()
                ? code
                : fail(ExitCode.FAILURE, "The output cannot be written: " + failure.getMessage());
    }

    private int fail(int code, String message) {
        terminal.lastNote("shiftwatch: " + message);
        return code;
    }
}
