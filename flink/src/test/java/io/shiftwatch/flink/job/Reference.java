package io.shiftwatch.flink.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.shiftwatch.app.AppModule;
import io.shiftwatch.app.Cli;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.flink.KeyedAlarm;
import io.shiftwatch.host.ShiftwatchModule;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** What the command line finds, which the job must match. */
final class Reference {
    private static final ObjectMapper JSON = new ObjectMapper();

    private Reference() {}

    static List<JsonNode> alarms(String... options) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = new Cli(
                        () -> AppModule.injector(ShiftwatchModule.create()),
                        new Terminal(InputStream.nullInputStream(), out, err, () -> false))
                .run(Stream.concat(Stream.of("monitor", "--format=jsonl"), Stream.of(options))
                        .toArray(String[]::new));
        assertThat(code).as(err.toString()).isZero();
        return lines(out);
    }

    /** Returns alarms as the job writes them. */
    static List<JsonNode> written(Collection<KeyedAlarm> alarms) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (KeyedAlarm alarm : alarms) {
            JsonLines.alarm(alarm, out);
        }
        return lines(out);
    }

    private static List<JsonNode> lines(ByteArrayOutputStream out) throws IOException {
        return JSON.readerFor(JsonNode.class)
                .<JsonNode>readValues(out.toByteArray())
                .readAll();
    }
}
