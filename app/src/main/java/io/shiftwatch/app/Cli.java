package io.shiftwatch.app;

import com.google.inject.Injector;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.command.ExitCode;
import io.shiftwatch.app.output.OutputFailure;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Shiftwatch;
import io.shiftwatch.host.ShiftwatchModule;
import java.util.Arrays;
import java.util.function.Supplier;

/** Runs one command line on the streams it is given, and turns every outcome into a message and an exit code. */
public final class Cli {
    private final Supplier<Injector> standard;
    private final Terminal terminal;

    /**
     * Takes an {@link AppModule}'s injector from {@code standard} only if the command needs one, and leaves its host open.
     * A command line that names plugins or a config file gets an injector of its own.
     */
    public Cli(Supplier<Injector> standard, Terminal terminal) {
        this.standard = standard;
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
            CommandType.help().lines().forEach(terminal::note);
            return ExitCode.BAD_INPUT;
        }
        String name = args[0];
        if (name.equals("--version") || name.equals("-V")) {
            String version = Cli.class.getPackage().getImplementationVersion();
            return show("shiftwatch " + (version == null ? "(not packaged)" : version));
        }
        if (name.equals("--help") || name.equals("-h") || name.equals("help")) {
            return show(args.length == 1 ? CommandType.help() : new Arguments<>(CommandType.named(args[1])).help());
        }
        return run(new Arguments<>(CommandType.named(name)), Arrays.copyOfRange(args, 1, args.length));
    }

    private <O> int run(Arguments<O> arguments, String[] words) {
        if (!arguments.parse(words)) {
            return show(arguments.help());
        }
        boolean own = arguments.host().isGiven();
        Injector injector =
                own ? AppModule.injector(ShiftwatchModule.of(arguments.host().builder())) : standard.get();
        Shiftwatch host = ShiftwatchModule.provide(injector.getProvider(Shiftwatch.class));
        try {
            host.notices().forEach(terminal::note);
            return injector.getInstance(AppModule.key(arguments.type())).run(arguments.values(), terminal);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
            throw host.explain(fault, "the " + arguments.type().name() + " command");
        } finally {
            if (own) {
                host.close();
            }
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
