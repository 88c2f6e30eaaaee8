package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the rows of the tables in {@code reference/}, whose README says how to read them. */
class ReferenceTest {
    private static final Pattern COMMA_OUTSIDE_QUOTES = Pattern.compile(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)");

    record Row(String command, String key, double value, String tolerance, String standardError) {
        @Override
        public String toString() {
            return key + " of " + command;
        }
    }

    private static List<Row> rows() throws IOException {
        List<Row> rows = new ArrayList<>();
        for (String file : List.of(
                "run-lengths.csv",
                "hard.csv",
                "estimated.csv",
                "counts.csv",
                "departures.csv",
                "run-rules.csv",
                "multivariate.csv",
                "spread.csv")) {
            try (InputStream in = ReferenceTest.class.getResourceAsStream("/reference/" + file)) {
                new String(in.readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .skip(1)
                        .forEach(line -> {
                            String[] cells = COMMA_OUTSIDE_QUOTES.split(line, -1);
                            Arrays.setAll(cells, i -> cells[i].replace("\"", ""));
                            String command = cells[0] + " --chart " + cells[1] + " --process " + cells[2]
                                    + (cells[3].isEmpty() ? "" : " --shift " + cells[3]) + " " + cells[4];
                            rows.add(new Row(command, cells[5], Double.parseDouble(cells[6]), cells[7], cells[8]));
                        });
            }
        }
        return rows;
    }

    static Stream<Row> exactRows() throws IOException {
        return rows().stream().filter(row -> !row.tolerance().isEmpty());
    }

    static Stream<Row> simulatedRows() throws IOException {
        return rows().stream().filter(row -> row.tolerance().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("exactRows")
    void anExactEngineMeetsTheTolerance(Row row) throws IOException {
        JsonNode answer = answer(row, "");
        assertThat(answer.get("errorKind").asText()).isEqualTo(expectedKind(row));
        assertThat(number(answer, row.key()))
                .isCloseTo(row.value(), within(Double.parseDouble(row.tolerance()) * row.value()));
    }

    /** Each chart and process has a row after a shift too, whose runs are far shorter. */
    static Stream<Row> shiftedRows() throws IOException {
        return simulatedRows().filter(row -> !row.command().contains("--shift 0 "));
    }

    @ParameterizedTest
    @MethodSource("shiftedRows")
    void aShortSimulationAgrees(Row row) throws IOException {
        assertAgrees(row, answer(row, "--runs 4000"));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("simulatedRows")
    void theDefaultSimulationAgrees(Row row) throws IOException {
        assertAgrees(row, answer(row, ""));
    }

    /** One row names a paper's formula, and only simulation can run the MAX process. */
    private static String expectedKind(Row row) {
        if (row.command().contains("--engine khamrod")) {
            return "approximation";
        }
        return row.command().contains("--process max") ? "standard-error" : "numerical";
    }

    private static void assertAgrees(Row row, JsonNode answer) {
        double own = number(answer, row.key().equals("arl") ? "error" : row.key() + "Error");
        assertThat(own)
                .as("an error small enough to make the check mean something")
                .isLessThan(0.03 * row.value());
        double combined = Math.hypot(own, Double.parseDouble(row.standardError()));
        assertThat(number(answer, row.key())).isCloseTo(row.value(), within(4 * combined));
    }

    private static JsonNode answer(Row row, String flags) throws IOException {
        JsonNode json =
                Outcome.of(row.command() + " " + flags + " --format json").json();
        return json.has("results") ? json.at("/results/0") : json;
    }

    private static double number(JsonNode answer, String key) {
        return Stream.of("/", "/quantiles/", "/parameters/")
                .map(place -> answer.at(place + key))
                .filter(JsonNode::isNumber)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No number for " + key + " in " + answer))
                .doubleValue();
    }
}
