package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How {@code analyze} reads a file, what it prints, and what it refuses; and {@code monitor --from}, which it ends with. */
class AnalyzeCommandTest {
    private static final Path NILE = Outcome.EXAMPLES.resolve("nile.csv");

    @TempDir
    Path folder;

    private final Random random = new Random(1);

    private Path file(String header, int rows, IntFunction<String> row) throws IOException {
        return Files.writeString(
                folder.resolve("data.csv"),
                IntStream.rangeClosed(1, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private double near(double level) {
        return level + random.nextGaussian();
    }

    @Test
    void everyColumnOfMeasurementsIsTakenAndTheMostChangedLeads() throws IOException {
        Path data = file(
                "t,id,still,small,large,flag",
                60,
                t -> t + "," + (500 + t) + "," + near(0) + "," + near(t > 30 ? 4 : 0) + "," + near(t > 20 ? 20 : 0)
                        + "," + t / 40);

        JsonNode result = Outcome.of("analyze % --format json", data).json();
        Outcome table = Outcome.of("analyze % --fail-on-change", data);

        assertThat(result.findValuesAsText("column")).containsExactly("large", "small", "still");
        assertThat(result.at("/series/0/monitor").asText()).contains("--column large --from 21 ");
        assertThat(table.out())
                .startsWith("2 of the 3 series changed. 'large' changed most.")
                .contains("id, flag", "up to 0.15 false reports");
        assertThat(table.code()).isEqualTo(3);
        assertThat(Outcome.of("analyze % --column still --fail-on-change", data).code())
                .isZero();
        assertThat(Outcome.of("analyze % --min-shift 10 --format csv", data)
                        .out()
                        .lines())
                .hasSize(2)
                .last()
                .asString()
                .startsWith("large,,21,21,level,up,21,21,");
    }

    @ParameterizedTest
    @CsvSource({"sample, '', 20, as subgroups", "sample, --subgroup-size 1, 60, ''", "day, '', 60, --subgroup day"})
    void rowsThatShareALabelAreTakenOrOfferedAsSubgroups(String labels, String flags, int samples, String said)
            throws IOException {
        JsonNode result = Outcome.of(
                        "analyze % --format json " + flags, file(labels + ",x", 60, t -> (t + 2) / 3 + "," + near(0)))
                .json();

        assertThat(result.at("/series/0/samples").asInt()).isEqualTo(samples);
        assertThat(result.get("notes").toString()).contains(said);
        assertThat(result.at("/series/0/stages/0/charts").findValuesAsText("name"))
                .isEqualTo(samples == 20 ? List.of("X-bar", "S") : List.of("I", "MR"));
    }

    @Test
    void aBadKeyIsLeftOutAndTheOthersGoOn() throws IOException {
        Path data = file(
                "t,k,x",
                123,
                t -> (t + 2) / 3 + "," + (t > 120 ? "short" : "abc".charAt(t % 3)) + ","
                        + (t == 30 ? "oops" : near(t % 3 == 2 && t > 60 ? 9 : 0)));

        JsonNode result =
                Outcome.of("analyze % --group-by k --format json", data).json();

        assertThat(result.findValuesAsText("key")).containsExactly("c", "b");
        assertThat(result.get("warnings").toString())
                .contains("'a' is left out", "oops", "'short' is left out", "at least 8");
    }

    @Test
    void theAnswerFitsAScreenHoweverManyChangesThereAre() throws IOException {
        double[] levels = random.doubles(30, 0, 1000).toArray();
        Outcome outcome = Outcome.of("analyze %", file("x", 900, t -> Double.toString(near(levels[(t - 1) / 30]))));

        assertThat(outcome.out()).contains("has 29 changes");
        assertThat(outcome.out().lines()).hasSizeLessThanOrEqualTo(32);
    }

    @Test
    void capabilityOfAnUnstableOrSkewedStageIsDoubted() throws IOException {
        Path skewed = file("x", 150, t -> Double.toString(Math.exp(near(0))));
        JsonNode capability =
                Outcome.of("analyze % --usl 9 --format json", skewed).json().at("/series/0/capability");

        assertThat(capability.get("cp").isNull()).isTrue();
        assertThat(capability.get("warnings").toString()).contains("skewed");
        assertThat(Outcome.of("analyze % --lsl 500 --usl 1400 --stages none", NILE)
                        .err())
                .contains("not stable");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --stages 1492                | no sample labelled '1492'
            --stages 1970                | too few samples
            --exclude 1492               | run from '1871' to '1970'
            --lsl 5 --usl 1              | must be below the upper one
            --target 5                   | Give lsl or usl too
            --sigma range                | form subgroups
            --process binomial           | At sample '1871'
            --process poisson:mean=3     | without its mean
            --process poisson --usl 9000 | Capability is for measurements
            --confidence 95              | below 1
            --min-shift much             | such as 2.5
            --period 1                   | at least 2
            --column depth               | Unknown column""")
    void badFlagsAreRefusedInWords(String flags, String words) {
        Outcome outcome = Outcome.of("analyze % " + flags, NILE);

        assertThat(outcome.isResultOrRefusal()).isFalse();
        assertThat(outcome.err()).contains(words);
    }

    @Test
    void eightSamplesAreEnoughAndSevenAreNot() throws IOException {
        assertThat(Outcome.of("analyze %", file("x", 8, t -> "" + near(0))).err())
                .contains("With 8 samples", "easily missed");
        assertThat(Outcome.of("analyze %", file("x", 7, t -> "" + near(0))).err())
                .contains("at least 8 samples, and there are 7");
    }

    @Test
    void usersTextStaysText() throws IOException {
        Path data = file("label,<b>$(x)</b>", 40, t -> "=it's" + t + "," + near(t > 20 ? 9 : 0));
        Path page = folder.resolve("page.html");

        Outcome outcome = Outcome.of("analyze % --column <b>$(x)</b> --report %", data, page);

        assertThat(outcome.out()).contains("--column '<b>$(x)</b>' --from '=it'\\''s21'");
        assertThat(Files.readString(page)).contains("&lt;b&gt;$(x)").doesNotContain("<b>$(x)");
        assertThat(Outcome.of("analyze % --format csv", data).out()).contains(",'=it's21,");
    }

    @Test
    void fromPassesOverEarlierRowsAndKeepsTheirIndices() throws IOException {
        IntFunction<String> row = t -> t + "," + (t % 3 + (t > 10 ? 100 : 0) + (t > 70 ? 50 : 0));
        JsonNode whole = Outcome.of("monitor % --from 11 --format json", file("t,x", 90, row))
                .json();
        JsonNode cut = Outcome.of("monitor % --format json", file("t,x", 80, t -> row.apply(t + 10)))
                .json();

        assertThat(whole.at("/baseline/mean")).isEqualTo(cut.at("/baseline/mean"));
        assertThat(whole.at("/alarms/0/label")).isEqualTo(cut.at("/alarms/0/label"));
        assertThat(whole.at("/alarms/0/index").asInt()).isEqualTo(71);
        assertThat(Outcome.of("monitor % --from 1492", NILE).err()).contains("No sample has the label '1492'");
    }

    @Test
    void fromServesEachKeyAndAStateThatStopsInItsBaseline() throws IOException {
        IntFunction<String> row =
                t -> (t + 1) / 2 + "," + "ab".charAt(t % 2) + "," + (t % 7 + (t > 20 ? 100 : 0) + (t > 120 ? 50 : 0));
        String command = "monitor % --group-by k --from 11 --baseline 20 --format json --state %";
        Path state = folder.resolve("state.json");

        Outcome.of(command, file("t,k,x", 40, row), state).json();
        JsonNode later = Outcome.of(command, file("t,k,x", 100, t -> row.apply(t + 40)), state)
                .json();

        assertThat(later.get("groups"))
                .hasSize(2)
                .allSatisfy(
                        group -> assertThat(group.at("/alarms/0/index").asInt()).isEqualTo(61));
    }
}
