package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code analyze} on series whose answers are known. The classic charts' figures agree with R's qcc and qicharts2. */
class AnalyzeAnswersTest {
    private static final Path ROOT = Path.of(System.getProperty("shiftwatch.root"));

    private static Path published(String name) {
        Path file = ROOT.resolve("../shared/data/" + name + ".csv");
        assumeTrue(Files.exists(file), "The data set is not beside this checkout: " + file);
        return file;
    }

    private static Path made(String name) {
        return ROOT.resolve("app/src/test/resources/inputs/" + name + ".csv");
    }

    /** Returns the first series, once the command that it ends with has run. */
    private static JsonNode analyze(Path file, String flags) throws IOException {
        JsonNode series =
                Outcome.of("analyze % --format json " + flags, file).json().at("/series/0");
        String command = series.get("monitor").asText();
        assertThat(command).startsWith("shiftwatch monitor ").contains(" --from ");
        Object[] quoted = Pattern.compile("'([^']*)'")
                .matcher(command)
                .results()
                .map(word -> word.group(1))
                .toArray();
        Outcome watched = Outcome.of(
                command.replaceAll("'[^']*'", "%").substring("shiftwatch ".length()) + " --runs 200", quoted);
        assertThat(watched.code()).as("%s: %s", command, watched.err()).isZero();
        return series;
    }

    private static List<String> changes(JsonNode series) {
        List<String> changes = new ArrayList<>();
        series.get("changes")
                .forEach(change -> changes.add(change.get("kind").asText() + " "
                        + change.get("direction").asText() + " "
                        + change.get("label").asText()));
        return changes;
    }

    private static void hasLines(JsonNode chart, double centre, double lower, double upper) {
        assertThat(new double[] {
                    chart.get("centre").asDouble(),
                    chart.get("lower").asDouble(),
                    chart.get("upper").asDouble()
                })
                .containsExactly(new double[] {centre, lower, upper}, within(1e-8));
    }

    @Test
    void theNileFellOnceIn1899() throws IOException {
        JsonNode nile = analyze(Outcome.EXAMPLES.resolve("nile.csv"), "");

        assertThat(changes(nile)).containsExactly("level down 1899");
        // Cobb (1978) gives the means 1097.75 and 849.97.
        assertThat(nile.at("/changes/0/before").asDouble()).isCloseTo(1097.75, within(1e-9));
        assertThat(nile.at("/changes/0/after").asDouble()).isCloseTo(849.97, within(0.005));
        assertThat(nile.at("/model/period").isNull()).isTrue();
    }

    @Test
    void fewerDriversDiedAfterTheSeatBeltLaw() throws IOException {
        JsonNode drivers = analyze(published("seatbelts"), "--column DriversKilled");

        assertThat(drivers.at("/model/period").asDouble()).isEqualTo(12);
        assertThat(changes(drivers)).anyMatch(change -> change.matches("level down (1982-12|1983-0[1-4])"));
    }

    @Test
    void coalDisastersGrewRarer() throws IOException {
        JsonNode gaps = analyze(published("coal_gaps"), "--column days --time gap");

        assertThat(changes(gaps).get(0)).startsWith("level up");
        assertThat(gaps.at("/changes/0/index").asInt()).isBetween(115, 135);
    }

    @Test
    void pistonRingsHaveTheirChartsAndCapability() throws IOException {
        String flags = "--stages 26 --lsl 73.95 --usl 74.05";
        JsonNode ranges =
                analyze(published("pistonrings"), flags + " --sigma range").at("/stages/0");
        JsonNode pooled = analyze(published("pistonrings"), flags).at("/stages/0");

        assertThat(ranges.at("/charts/0/centre").asDouble()).isCloseTo(74.001176, within(1e-9));
        hasLines(ranges.at("/charts/1"), 0.02276, 0, 0.04812600054);
        hasLines(pooled.at("/charts/1"), 0.009294152026, 0, 0.01941546377);
        assertThat(pooled.findValues("signals")).allMatch(JsonNode::isEmpty);
        Map.of(
                        "/cp",
                        1.703228579,
                        "/cpk",
                        1.663168643,
                        "/pp",
                        1.655086338,
                        "/ppk",
                        1.616158707,
                        "/ppRange/0",
                        1.449211465,
                        "/ppkRange/1",
                        1.825618453)
                .forEach((key, value) -> assertThat(
                                ranges.at("/capability" + key).asDouble())
                        .as(key)
                        .isCloseTo(value, within(1e-8)));
        Map.of("/cpk", 1.645976127, "/cpkRange/0", 1.410494175, "/cpkRange/1", 1.88145808, "/cpRange/1", 1.918658384)
                .forEach((key, value) -> assertThat(
                                pooled.at("/capability" + key).asDouble())
                        .as(key)
                        .isCloseTo(value, within(1e-8)));
    }

    @Test
    void orangeJuiceHasItsPChart() throws IOException {
        String flags = "--column D --exposure size --stages 31";
        JsonNode all = analyze(published("orangejuice"), flags).at("/stages/0/charts/0");
        JsonNode without = analyze(published("orangejuice"), flags + " --process binomial --exclude 15,23")
                .at("/stages/0/charts/0");

        hasLines(all, 0.2313333333, 0.05242754807, 0.4102391186);
        assertThat(all.findValuesAsText("index")).containsExactly("15", "23");
        hasLines(without, 0.215, 0.04070283995, 0.38929716);
        assertThat(without.findValuesAsText("index")).containsExactly("15", "21", "23");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --process binomial --sigma laney"})
    void theNhsWeeksNeedLaneysLimits(String flags) throws IOException {
        JsonNode stage = analyze(
                        published("nhs_accidents"), "--column seen --exposure attendances --stages none" + flags)
                .at("/stages/0");
        double centre = 0.9528997113;

        assertThat(stage.at("/charts/0/name").asText()).isEqualTo("p'");
        assertThat(stage.at("/charts/0/centre").asDouble()).isCloseTo(centre, within(1e-9));
        assertThat(stage.get("sd").asDouble() / Math.sqrt(centre * (1 - centre)))
                .isCloseTo(10.63684638, within(1e-6));
        assertThat(stage.at("/charts/0/upper").isNull()).isTrue();
        assertThat(stage.at("/charts/0/signals")).isEmpty();
    }

    @Test
    void aWiderSpreadIsAChange() throws IOException {
        assertThat(changes(analyze(made("spread"), "--column x1,x2,x3,x4,x5 --sigma range")))
                .containsExactly("spread up 31");
    }

    @Test
    void aStuckValueIsAFinding() throws IOException {
        JsonNode stuck = analyze(made("stuck"), "");

        assertThat(changes(stuck)).containsExactly("spread down 35");
        assertThat(stuck.get("warnings").toString()).contains("has not moved since sample 35");
    }

    @Test
    void aSpikeIsNoChange() throws IOException {
        JsonNode spike = analyze(made("spike"), "");

        assertThat(changes(spike)).isEmpty();
        assertThat(spike.get("outliers").findValuesAsText("label")).containsExactly("b1035");
    }

    @Test
    void oneChangeHidesNoOther() throws IOException {
        List<String> changes = changes(analyze(made("planned-change"), "--column score"));

        assertThat(changes).hasSize(2).startsWith("level up 2025-06-23");
        assertThat(changes.get(1)).isBetween("level down 2026-01-19", "level down 2026-02-16");
    }

    @Test
    void seasonsAreNoChangesAndHideNone() throws IOException {
        JsonNode weekly = analyze(made("weekly"), "");
        JsonNode daily = analyze(made("daily-cycle"), "");

        assertThat(weekly.at("/model/period").asDouble()).isEqualTo(7);
        assertThat(changes(weekly)).containsExactly("level up 2025-03-31");
        assertThat(weekly.at("/changes/0/after").asDouble()
                        - weekly.at("/changes/0/before").asDouble())
                .isCloseTo(30, within(4.0));
        assertThat(daily.at("/model/period").asDouble()).isEqualTo(24);
        assertThat(changes(daily)).isEmpty();
    }

    @Test
    void overdispersedRatesGetLaneysChart() throws IOException {
        JsonNode rates = analyze(made("overdispersed"), "--column events --exposure bed_days --process poisson");

        assertThat(changes(rates)).isEmpty();
        assertThat(rates.at("/stages/0/charts/0/name").asText()).isEqualTo("u'");
    }
}
