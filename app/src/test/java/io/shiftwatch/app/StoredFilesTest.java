package io.shiftwatch.app;

import static io.shiftwatch.app.StoredCase.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.engines.monitor.MonitorState;
import io.shiftwatch.host.Catalog;
import io.shiftwatch.host.Shiftwatch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaml.snakeyaml.Yaml;

/** Opens the state files, config files and monitors' bytes that each release left in a folder {@code release-*}. */
class StoredFilesTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** A later release may round differently, or design a limit to other last digits. */
    private static final double TOLERANCE = 1e-7;

    @TempDir
    Path folder;

    static List<StoredCase> states() throws IOException {
        return StoredCase.of("*", "states");
    }

    static List<StoredCase> configs() throws IOException {
        return StoredCase.of("*", "configs");
    }

    private List<String> resumed(StoredCase saved, Path data, String format) throws IOException {
        Path state = Files.copy(saved.file(".state.json"), folder.resolve(format + ".json"));
        return lines("monitor % " + saved.flags() + " --state % --format " + format, data, state);
    }

    private static List<String> last(int count, List<String> lines) {
        return lines.subList(lines.size() - count, lines.size());
    }

    private static void assertSame(String actual, String expected, String where) {
        double number = Numbers.parse(expected);
        if (Double.isNaN(number)) {
            assertThat(actual).as(where).isEqualTo(expected);
        } else {
            assertThat(Numbers.parse(actual))
                    .as(where)
                    .isCloseTo(number, within(TOLERANCE * Math.max(1, Math.abs(number))));
        }
    }

    /** An alarm may gain keys, so only those recorded are compared. */
    private static void assertAlarms(List<String> actual, List<String> recorded) throws IOException {
        assertThat(actual).isNotEmpty().hasSameSizeAs(recorded);
        for (int i = 0; i < recorded.size(); i++) {
            JsonNode alarm = JSON.readTree(actual.get(i));
            for (Map.Entry<String, JsonNode> member :
                    JSON.readTree(recorded.get(i)).properties()) {
                assertSame(
                        alarm.path(member.getKey()).toString(),
                        member.getValue().toString(),
                        actual.get(i));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("states")
    void aStateGivenTheGrownFileGoesOnAsAnUninterruptedRunDoes(StoredCase saved) throws IOException {
        int samples = saved.samplesToCome();
        List<String> whole = last(samples, lines("monitor % " + saved.flags() + " --format csv", saved.data()));

        List<String> rows = resumed(saved, saved.data(), "csv");

        assertThat(rows).hasSize(1 + samples);
        assertRows(last(samples, rows), whole);
    }

    private static void assertRows(List<String> rows, List<String> expectedRows) {
        assertThat(rows).hasSameSizeAs(expectedRows);
        for (int i = 0; i < rows.size(); i++) {
            String[] actual = rows.get(i).split(",", -1);
            String[] expected = expectedRows.get(i).split(",", -1);
            assertThat(actual).hasSameSizeAs(expected);
            for (int cell = 0; cell < expected.length; cell++) {
                assertSame(actual[cell], expected[cell], expectedRows.get(i));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aMonitorsBytesGoOnAsRecorded(StoredMonitor stored) throws IOException {
        MonitorState state = MonitorState.fromBytes(Files.readAllBytes(stored.file(".bin")));
        List<String> recorded = Files.readAllLines(stored.file(".csv"));

        assertThat(recorded).anyMatch(line -> line.contains("alarm"));
        assertRows(stored.goOn(stored.plan().resume(state)), recorded);
    }

    @ParameterizedTest
    @MethodSource("states")
    void aStateGivenOnlyNewRowsRaisesTheRecordedAlarms(StoredCase saved) throws IOException {
        List<String> rows = new ArrayList<>(Files.readAllLines(saved.data()));
        rows.subList(1, 1 + saved.rowsRead()).clear();

        List<String> alarms = resumed(saved, Files.write(folder.resolve("new.csv"), rows), "jsonl");

        assertAlarms(alarms, Files.readAllLines(saved.file(".alarms.jsonl")));
    }

    @Test
    void everyChartHasAState() throws IOException {
        List<String> saved = new ArrayList<>();
        for (StoredCase state : states()) {
            saved.add(JSON.readTree(state.file(".state.json").toFile())
                    .at("/settings/chart")
                    .asText()
                    .split(":")[0]);
        }

        assertThat(saved)
                .containsAll(Outcome.HOST.catalog().charts().stream()
                        .map(Catalog.Entry::id)
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("configs")
    void aConfigRaisesTheRecordedAlarms(StoredCase config) throws IOException {
        assertAlarms(
                lines("monitor % --format jsonl --fail-on-alarm=false --config %", config.data(), config.file(".yaml")),
                Files.readAllLines(config.file(".alarms.jsonl")));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("configs")
    void aConfigMeansWhatItsFlagsDo(StoredCase config) {
        assertThat(Outcome.of("monitor % --format csv --config %", config.data(), config.file(".yaml")))
                .isEqualTo(Outcome.of("monitor % --format csv " + config.flags(), config.data()));
    }

    @Test
    void soDoesTheConfigWithTheMostKeys() throws IOException {
        aConfigMeansWhatItsFlagsDo(StoredCase.of("1.0", "configs").get(0));
    }

    @Test
    void theKeysOutsideTheMonitorSectionStillSetTheHost() {
        try (Shiftwatch host = Shiftwatch.builder()
                .config(StoredCase.RESOURCES.resolve("release-1.0/configs/site.yaml"))
                .build()) {
            assertThat(host.arl("shewhart:limit=1", 0).engine()).isEqualTo("markov");
            assertThat(host.settings().tolerance()).isEqualTo(1e-6);
            assertThat(host.settings().runs()).hasValue(2000);
            assertThat(host.settings().seed()).isEqualTo(7);
            assertThat(host.settings().threads()).isEqualTo(3);
            assertThat(host.catalog().charts())
                    .map(Catalog.Entry::id)
                    .contains("ewma")
                    .doesNotContain("gewma");
        }
    }

    @Test
    void everyKeyIsInAConfig() throws IOException {
        List<String> used = new ArrayList<>();
        for (StoredCase config : configs()) {
            Map<String, Object> root = new Yaml().load(Files.readString(config.file(".yaml")));
            root.forEach((key, value) -> {
                used.add(key);
                if (value instanceof Map<?, ?> section) {
                    section.keySet().forEach(inner -> used.add(key + "." + inner));
                }
            });
        }

        assertThat(Surface.configKeys(folder)).contains("monitor.baseline").isSubsetOf(used);
    }
}
