package io.shiftwatch.app;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Shiftwatch;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** The process's entry point: the only class that touches the real streams, or exits. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its code. */
    public static void main(String[] args) {
        System.exit(run(args, terminal(System.in, new FileOutputStream(FileDescriptor.out), System.err)));
    }

    /** The rehearsal comes this way too, so that these lambdas are archived and not generated at each start. */
    static Terminal terminal(InputStream in, OutputStream out, OutputStream err) {
        return new Terminal(
                in, out, err, () -> isTerminal("shiftwatch.screen", 1), () -> isTerminal("shiftwatch.terminal", 2));
    }

    static int run(String[] args, Terminal terminal) {
        // Generated classes and source positions cost Guice start-up time, and the first draw a warning from JDK 24 on.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        // picocli would load these by reflection, for types that no option has.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");

        // Wiring the host takes about as long as reading the arguments, so the two go side by side.
        FutureTask<Shiftwatch> host = new FutureTask<>(Shiftwatch::create);
        if (!HostOptions.mayBeIn(args)) {
            Thread wiring = new Thread(host, "shiftwatch-wiring");
            wiring.setDaemon(true);
            wiring.start();
        }
        return new Cli(() -> await(host), terminal).run(args);
    }

    private static Shiftwatch await(FutureTask<Shiftwatch> host) {
        // This does nothing if the other thread has begun the task.
        host.run();
        try {
            return host.get();
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof ShiftwatchException worded
                    ? worded
                    : ShiftwatchException.failure("Shiftwatch cannot start: " + failed.getCause(), failed);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw ShiftwatchException.failure("Shiftwatch was interrupted while starting.", interrupted);
        }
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
