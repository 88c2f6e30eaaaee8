package io.shiftwatch.app;

import io.shiftwatch.app.output.Terminal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The process's entry point: the only class that touches the real streams, or exits. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its code. */
    public static void main(String[] args) {
        System.exit(run(args, System.in, new FileOutputStream(FileDescriptor.out), System.err));
    }

    /** The rehearsal comes this way too, so that these lambdas are archived and not generated at each start. */
    static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
        // picocli would load these by reflection, for types that no option has.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");

        // The plugins load while this thread reads the arguments.
        Startup startup = new Startup();
        if (!HostOptions.mayBeIn(args)) {
            startup.begin();
        }
        Terminal terminal = new Terminal(
                in, out, err, () -> isTerminal("shiftwatch.screen", 1), () -> isTerminal("shiftwatch.terminal", 2));
        return new Cli(startup::injector, terminal).run(args);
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
