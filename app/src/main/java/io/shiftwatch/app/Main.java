package io.shiftwatch.app;

import io.shiftwatch.app.command.ExitCode;
import io.shiftwatch.app.output.StopSignal;
import io.shiftwatch.app.output.Terminal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The process's entry point: the only class that touches the real streams, or exits. */
public final class Main {
    /** How long a command may take to end after a signal, as when its reader has stalled. */
    private static final int GRACE_SECONDS = 60;

    private Main() {}

    /** Runs one command and exits with its code. */
    public static void main(String[] args) {
        System.exit(run(args, System.in, new FileOutputStream(FileDescriptor.out), System.err));
    }

    /** Runs when the JVM shuts down. If a signal caused that, it lets a command that heeds it finish, and gives its code. */
    private static void finish(StopSignal stop, CompletableFuture<Integer> code) {
        if (!code.isDone() && stop.raise()) {
            Runtime.getRuntime()
                    .halt(code.completeOnTimeout(ExitCode.FAILURE, GRACE_SECONDS, TimeUnit.SECONDS)
                            .join());
        }
    }

    /** The rehearsal comes this way too, so that these lambdas are archived and not generated at each start. */
    static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
        // picocli would load these by reflection, for types that no option has.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        // Guice would walk the stack at each binding, for messages that users never see.
        System.setProperty("guice_include_stack_traces", "OFF");

        // The plugins load while this thread reads the arguments.
        Startup startup = new Startup();
        if (!HostOptions.mayBeIn(args)) {
            startup.begin();
        }
        Terminal terminal = new Terminal(
                in, out, err, () -> isTerminal("shiftwatch.screen", 1), () -> isTerminal("shiftwatch.terminal", 2));
        CompletableFuture<Integer> code = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> finish(terminal.stop(), code)));
        try {
            code.complete(new Cli(startup::injector, terminal).run(args));
        } finally {
            code.complete(ExitCode.FAILURE);
        }
        return code.join();
    }

    /** Java cannot ask this of a single stream, so the launcher tells. Without the launcher, Linux can. */
    private static boolean isTerminal(String property, int descriptor) {
        String told = System.getProperty(property);
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException unknown) {
            return false;
        }
    }
}
