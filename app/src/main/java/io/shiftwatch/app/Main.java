package io.shiftwatch.app;

import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Startup;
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

        // The injector starts while this thread reads the arguments and then loads the plugins.
        Startup startup = Startup.create();
        if (!HostOptions.mayBeIn(args)) {
            startup.begin();
        }
        return new Cli(startup::host, terminal).run(args);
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
