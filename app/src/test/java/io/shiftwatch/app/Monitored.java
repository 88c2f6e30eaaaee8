package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs {@code monitor} on a file, and reads its results. */
record Monitored(Path file, String flags) {
    /** Writes the file from lines with a slash between them. */
    static Monitored of(Path folder, String lines, String flags) throws IOException {
        return new Monitored(
                Files.writeString(Files.createTempFile(folder, "data", ".csv"), lines.replace('/', '\n')), flags);
    }

    Outcome run(String format) {
        return Outcome.of("monitor " + file + " " + flags + " --format " + format);
    }

    JsonNode json() throws IOException {
        return run("json").json();
    }

    String refusal() {
        Outcome outcome = run("json");
        assertThat(outcome.code()).as(outcome.err()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        return outcome.err();
    }

    List<Map<String, String>> rows() {
        Outcome outcome = run("csv");
        assertThat(outcome.code()).as(outcome.err()).isZero();
        return rows(outcome.out());
    }

    /** Returns the numbers of the samples that signalled. */
    List<Integer> signals() {
        return rows().stream()
                .filter(row -> !row.get("alarm").isEmpty())
                .map(row -> Integer.valueOf(row.get("index")))
                .toList();
    }

    static List<Map<String, String>> rows(String csv) {
        List<String[]> lines = csv.lines().map(line -> line.split(",", -1)).toList();
        String[] names = lines.get(0);
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, names.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> names[i], i -> cells[i])))
                .toList();
    }

    static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
