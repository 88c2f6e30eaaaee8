package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.host.Shiftwatch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigTest {
    private static final String NILE =
            "monitor " + Path.of(System.getProperty("shiftwatch.root"), "examples", "nile.csv");

    @TempDir
    private Path folder;

    /** Writes a config file, whose lines are separated by semicolons. */
    private Path file(String yaml) throws IOException {
        return Files.writeString(folder.resolve("site.yaml"), yaml.replace(';', '\n'));
    }

    private Outcome with(String yaml, String command) throws IOException {
        return Outcome.of(command.replace("NILE", NILE) + " --format json --config " + file(yaml));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '# nothing' | arl --chart cusum:limit=4 | arl --chart cusum:limit=4
            version: 1;chart: c;charts: {c: "cusum:limit=4"} | arl | arl --chart cusum:limit=4
            charts: {c: "cusum:k=1,limit=4"} | arl --chart c:limit=2 | arl --chart cusum:k=1,limit=2
            chart: shewhart:limit=3;process: uniform | design --arl0 50 | design --chart shewhart --process uniform --arl0 50
            process: uniform | arl --chart shewhart:limit=1 --process normal | arl --chart shewhart:limit=1
            engines: {prefer: [simulation], runs: 2e2, seed: 5} | arl --chart cusum:limit=1 --seed 7 | arl --chart cusum:limit=1 --engine simulation --runs 200 --seed 7
            chart: shewhart;monitor: {baseline: 22, arl0: 90, exclude: [1872, 1873]} | NILE | NILE --chart shewhart --baseline 22 --arl0 90 --exclude 1872,1873
            monitor: {baseline: 22, sigma: sd, guarantee: 0.9} | NILE --mean 1100 --sd 130 | NILE --mean 1100 --sd 130
            monitor: {mean: 1100, sd: 130, arl0: 90} | NILE --baseline 22 --chart shewhart:limit=3 | NILE --baseline 22 --chart shewhart:limit=3
            chart: cusum:limit=9;monitor: {mean: 1100, sd: 130} | NILE --mean 1000 --arl0 90 | NILE --chart cusum --mean 1000 --sd 130 --arl0 90
            chart: poisson-ewma;process: poisson | NILE --mean 1100 --sd 130 | NILE --mean 1100 --sd 130
            """)
    void theFileStandsForFlagsAndFlagsBeatIt(String yaml, String command, String same) throws IOException {
        assertThat(with(yaml, command).json())
                .isEqualTo(Outcome.of(same.replace("NILE", NILE) + " --format json")
                        .json());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            chart: ewma;proces: normal | line 2: Unknown key 'proces'. Choose from: process,
            monitor:;  arl0: 500;  basline: 30 | line 3: Unknown monitor key 'basline'. Choose from: baseline,
            chart: ewma;chart: cusum | line 2: chart is given twice
            engines:;  runs: many | line 2: engines.runs must be a whole number, not 'many'
            engines:;  tolerance: 5 | line 2: The tolerance
            engines:;  prefer:;  - markov;  - integrl | line 4: Unknown engine 'integrl'
            engines: {prefer: siegmund} | line 1: siegmund is a published formula
            chart: [ewma] | line 1: chart must be a single value, not a list
            chart: | line 1: chart must be a single value, not empty
            charts:;  a: ewma:lambda=7 | line 2:
            charts:;  ewma: cusum | line 2: 'ewma' is already the id
            monitor:;  sd: -1 | line 2:
            monitor:;  mean: 1;  baseline: 30 | line 3: Give either mean or baseline
            version: 2;colour: red | line 1: This Shiftwatch reads config version 1
            chart: ewma;  process: normal | line 2: This is not valid YAML
            - ewma | line 1: The file must be
            plugins:;  folders: [absent] | line 2: The plugin folder
            plugins:;  disabled: [absent] | line 2: Unknown plugin to disable
            """)
    void aMistakeIsNamedWithItsLine(String yaml, String message) throws IOException {
        Outcome outcome = with(yaml, "list");
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains("site.yaml, " + message).hasLineCount(1);
    }

    @Test
    void foldersAreRelativeToTheFileAndTheFlagAddsToThem() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("extra")).resolve("torn.jar"), "PK");
        for (Outcome outcome : List.of(
                with("plugins: {folders: extra}", "list"), with("", "list --plugins " + folder.resolve("extra")))) {
            assertThat(outcome.code()).isEqualTo(1);
            assertThat(outcome.err()).contains("torn.jar");
        }
        JsonNode list = with(
                        "plugins: {folders: extra, disabled: [torn, io.shiftwatch.charts.gewma.GewmaPlugin]}", "list")
                .json();
        assertThat(list.get("charts").findValuesAsText("id")).contains("ewma").doesNotContain("gewma");
        assertThat(Outcome.of("list --plugins=").err()).contains("--plugins is empty");
    }

    @Test
    void aSwitchCanBeSetByTheFileAndUnsetByAFlag() throws IOException {
        String yaml = "monitor: {mean: 1100, sd: 130, fail-on-alarm: true}";
        assertThat(with(yaml, "NILE").code()).isEqualTo(3);
        assertThat(with(yaml, "NILE --fail-on-alarm").code()).isEqualTo(3);
        assertThat(with(yaml, "NILE --fail-on-alarm=false").code()).isZero();
    }

    @Test
    void listShowsTheNamedCharts() throws IOException {
        Path file = file("charts: {slow: 'ewma:lambda=0.05'}");

        assertThat(Outcome.of("list --config %", file).out())
                .containsPattern("Named charts from the config file\n +slow +ewma:lambda=0.05\n");
        assertThat(Outcome.of("list slow --config %", file).out()).contains("Named chart slow", "head-start");
        assertThat(Outcome.of("list --format json --config %", file)
                        .json()
                        .at("/namedCharts/0/chart")
                        .asText())
                .isEqualTo("ewma:lambda=0.05");
    }

    @Test
    void anEscapeBeyondUnicodeIsRefused() throws IOException {
        assertThat(with("chart: \"\\UFFFFFFFF\"", "list").isResultOrRefusal()).isFalse();
    }

    @Test
    void textInTheFileStaysText() throws IOException {
        Path data = Files.writeString(folder.resolve("cost.csv"), "${user.name},$$\n1,2\n");
        String yaml = "monitor: {mean: 0, sd: 1, time: '${user.name}', column: $$}";

        JsonNode result =
                with(yaml, "monitor " + data + " --chart shewhart:limit=3").json();

        assertThat(result.get("time").asText()).isEqualTo("${user.name}");
        assertThat(result.get("column").asText()).isEqualTo("$$");
    }

    @Test
    void codeMakesTheSameSettings() throws IOException {
        Shiftwatch.Builder fromFile = Shiftwatch.builder()
                .config(
                        file(
                                "chart: c;process: uniform;charts: {c: 'cusum:k=1'};engines: {prefer: markov};monitor: {baseline: 30, arl0: 90}"));
        Shiftwatch.Builder inCode = Shiftwatch.builder()
                .defaultChart("c")
                .defaultProcess("uniform")
                .namedChart("c", "cusum:k=1")
                .preferEngines("markov")
                .monitorDefaults(settings -> settings.withBaseline(30).withArl0(90));
        for (Shiftwatch.Builder builder : List.of(fromFile, inCode)) {
            try (Shiftwatch host = builder.build()) {
                MonitorSettings settings = host.monitoring();
                assertThat(settings.chart() + " on " + settings.process()).isEqualTo("cusum:k=1 on uniform");
                assertThat(settings.baseline()).hasValue(30);
                assertThat(settings.arl0()).hasValue(90);
                assertThat(host.arl("shewhart:limit=1", 0).engine()).isEqualTo("markov");
            }
        }
    }
}
