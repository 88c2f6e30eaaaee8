package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Shiftwatch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** What a command line did. */
record Outcome(int code, String out, String err) {
    static final Shiftwatch HOST = Shiftwatch.create();
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Runs a command in this process. Its arguments are separated by spaces. */
    static Outcome of(String command) {
        return of(HOST, command, new ByteArrayOutputStream());
    }

    static Outcome of(Shiftwatch host, String command, OutputStream out) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), out, err, () -> false);
        int code = new Cli(() -> host, terminal).run(command.split(" +"));
        String printed = out instanceof ByteArrayOutputStream bytes ? bytes.toString(StandardCharsets.UTF_8) : "";
        return new Outcome(code, printed, err.toString(StandardCharsets.UTF_8));
    }

    JsonNode json() throws IOException {
        assertThat(code).as(err).isZero();
        return JSON.readTree(out);
    }
}
