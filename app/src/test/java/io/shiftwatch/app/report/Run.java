package io.shiftwatch.app.report;

import io.shiftwatch.app.Cli;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Shiftwatch;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** What a command line did. */
record Run(int code, String out, String err) {
    static final Path NILE = Path.of(System.getProperty("shiftwatch.root"), "examples", "nile.csv");
    private static final Shiftwatch HOST = Shiftwatch.create();

    /** Runs the words of {@code command}, with each {@code %} replaced by the next of {@code words}. */
    static Run of(boolean onScreen, String command, Object... words) {
        Iterator<Object> next = List.of(words).iterator();
        String[] args = Stream.of(command.split(" "))
                .map(word -> word.equals("%") ? next.next().toString() : word)
                .toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = new Cli(
                        () -> HOST, new Terminal(InputStream.nullInputStream(), out, err, () -> onScreen, () -> false))
                .run(args);
        return new Run(code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    static Run of(String command, Object... words) {
        return of(false, command, words);
    }
}
