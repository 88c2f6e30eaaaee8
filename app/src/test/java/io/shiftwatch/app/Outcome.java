package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.inject.Injector;
import com.google.inject.util.Modules;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Shiftwatch;
import io.shiftwatch.host.ShiftwatchModule;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** What a command line did. */
public record Outcome(int code, String out, String err) {
    /** The standard host, which the tests share. */
    public static final Shiftwatch HOST = Shiftwatch.create();

    /** The sample data that the product comes with. */
    public static final Path EXAMPLES = Path.of(System.getProperty("shiftwatch.root"), "examples");

    /** The commands on that host. */
    public static final Injector COMMANDS = commandsOn(HOST);

    private static final ObjectMapper JSON = new ObjectMapper();

    /** Runs a command in this process. Spaces separate its arguments, and each {@code %} is the next of {@code words}. */
    public static Outcome of(String command, Object... words) {
        return of(HOST, InputStream.nullInputStream(), new ByteArrayOutputStream(), false, split(command, words));
    }

    static Outcome of(Shiftwatch host, String command, OutputStream out) {
        return of(host, InputStream.nullInputStream(), out, false, split(command));
    }

    /** As {@link #of(String, Object...)}, with a person looking at standard output. */
    public static Outcome onScreen(String command, Object... words) {
        return of(HOST, InputStream.nullInputStream(), new ByteArrayOutputStream(), true, split(command, words));
    }

    /** Runs {@code monitor} on standard input. */
    public static Outcome piped(byte[] input, String flags, Object... words) {
        return piped(new ByteArrayInputStream(input), new ByteArrayOutputStream(), flags, words);
    }

    /** Runs {@code monitor} on lines written with a slash between them. */
    public static Outcome piped(String lines, String flags, Object... words) {
        return piped(lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8), flags, words);
    }

    static Outcome piped(InputStream in, OutputStream out, String flags, Object... words) {
        return of(HOST, in, out, false, split("monitor - " + flags, words));
    }

    private static String[] split(String command, Object... words) {
        Iterator<Object> next = List.of(words).iterator();
        return Stream.of(command.split(" +"))
                .map(word -> word.equals("%") ? next.next().toString() : word)
                .toArray(String[]::new);
    }

    private static Outcome of(Shiftwatch host, InputStream in, OutputStream out, boolean screen, String[] args) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = new Cli(
                        () -> host == HOST ? COMMANDS : commandsOn(host),
                        new Terminal(in, out, err, () -> screen, () -> false))
                .run(args);
        String printed = out instanceof ByteArrayOutputStream bytes ? bytes.toString(StandardCharsets.UTF_8) : "";
        return new Outcome(code, printed, err.toString(StandardCharsets.UTF_8));
    }

    /** Returns the output of a command that succeeded, as JSON. */
    public JsonNode json() throws IOException {
        assertThat(code).as(err).isZero();
        return JSON.readTree(out);
    }

    /** Asserts that the command gave a result or was refused in words, and tells whether it gave a result. */
    public boolean isResultOrRefusal() {
        assertThat(code).as(err).isIn(0, 2);
        assertThat(err).doesNotContain("Exception", "java.");
        if (code == 2) {
            assertThat(err.lines().filter(line -> line.startsWith("shiftwatch: ")))
                    .hasSize(1);
        }
        return code == 0;
    }

    private static Injector commandsOn(Shiftwatch host) {
        return AppModule.injector(Modules.override(ShiftwatchModule.create())
                .with(binder -> binder.bind(Shiftwatch.class).toInstance(host)));
    }
}
