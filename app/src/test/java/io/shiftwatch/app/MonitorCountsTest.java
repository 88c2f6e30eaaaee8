package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.ProcessFit;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.Spec;
import io.shiftwatch.host.Catalog;
import io.shiftwatch.host.Shiftwatch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MonitorCountsTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("shiftwatch.root"), "examples");
    private static final String COAL = "monitor " + EXAMPLES.resolve("coal.csv") + " --format json --process poisson";

    /** Values for the parameters that have no default. */
    private static final Map<String, String> REQUIRED =
            Map.of("limit", "2.5", "q", "0.9", "w", "0.8", "lambdas", "0.3/0.4", "shewhart-limit", "3.5", "k", "0.5");

    @TempDir
    private Path folder;

    /** Returns the command that monitors lines written with a slash between them. */
    private String monitor(String lines, String flags) throws IOException {
        return "monitor " + Files.writeString(folder.resolve("counts.csv"), lines.replace('/', '\n')) + " " + flags;
    }

    @Test
    void disastersFellAround1890() throws IOException {
        checkCoal("poisson-ewma");
    }

    @Tag("slow")
    @Test
    void aChartThatMustBeSimulatedSeesThatToo() throws IOException {
        checkCoal("poisson-gwma:q=0.9,w=0.8");
    }

    private static void checkCoal(String chart) throws IOException {
        JsonNode result = Outcome.of(COAL + (chart.contains(":") ? " --runs 2000 --chart " + chart : ""))
                .json();
        assertThat(result.at("/chart").asText()).startsWith(chart).contains("limit=");
        assertThat(result.at("/process").asText()).startsWith("poisson:mean=3.2857");
        assertThat(result.at("/baseline/size").asInt()).isEqualTo(28);
        assertThat(result.at("/baseline/sd").asDouble()).isEqualTo(Math.sqrt(92 / 28.0));
        assertThat(result.at("/inControl/arl").asDouble())
                .isCloseTo(370, within(2 + 5 * result.at("/inControl/error").asDouble()));
        assertThat(result.at("/alarms/0/direction").asText()).isEqualTo("down");
        assertThat(result.at("/alarms/0/label").asInt()).isBetween(1890, 1899);
        assertThat(result.at("/alarms/0/changeLabel").asInt()).isBetween(1886, 1893);
    }

    static Stream<ChartType> charts() {
        return Outcome.HOST.catalog().charts().stream()
                .map(Catalog.Entry::item)
                .filter(type -> type.kind() != AlarmKind.SPREAD && !type.isForVectors());
    }

    @ParameterizedTest
    @MethodSource("charts")
    void everyChartOfOneLevelSeesAJump(ChartType type) throws IOException {
        Spec<Chart> chart = type.spec();
        for (Parameter<?> parameter : type.parameters()) {
            if (parameter.isRequired()) {
                chart = chart.with(parameter.name(), REQUIRED.get(parameter.name()));
            }
        }
        for (String process : type.isForCounts() ? List.of("poisson") : List.of("poisson", "normal")) {
            String flags = "--baseline 6 --format csv --chart " + chart + " --process " + process;
            Outcome outcome = Outcome.of(monitor("x/3/5/4/2/6/4/4/4/60/60/60/60", flags));
            assertThat(outcome.code()).as(outcome.err()).isZero();
            List<String[]> rows =
                    outcome.out().lines().map(line -> line.split(",", -1)).toList();
            assertThat(rows).hasSize(13).allSatisfy(row -> assertThat(row).hasSameSizeAs(rows.get(0)));
            assertThat(rows.get(12)[6]).isEqualTo("up");
        }
    }

    @Test
    void aBlankCountIsAGapAndNotZero() throws IOException {
        JsonNode result = Outcome.of(
                        monitor("x/4//4", "--process poisson --baseline 2 --chart shewhart:limit=3 --format json"))
                .json();
        assertThat(result.at("/baseline/mean").asDouble()).isEqualTo(4);
        assertThat(result.at("/warnings").toString()).contains("1 gap");
    }

    @ParameterizedTest
    @ValueSource(strings = {"poisson --mean 4", "poisson:mean=4", "poisson:mean=4 --mean 4"})
    void aGivenMeanStartsTheChartAtTheFirstRow(String process) throws IOException {
        JsonNode result = Outcome.of(monitor("x/7/10", "--chart shewhart:limit=3 --format json --process " + process))
                .json();
        assertThat(result.at("/baseline/sd").asDouble()).isEqualTo(2);
        assertThat(result.at("/alarms/0/index").asInt()).isEqualTo(2);
        // P(X >= 10) is 0.00813224 at mean 4.
        assertThat(result.at("/inControl/arl").asDouble()).isCloseTo(1 / 0.00813224, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"poisson --mean 4, 1", "normal --mean 4 --sd 2, 2"})
    void countsAreDatedByTheirOwnLikelihood(String process, int change) throws IOException {
        // Starts 1 and 2 have log-likelihood ratios of 8.26 and 7.54 for counts, but 12.25 and 12.5 for normal data.
        JsonNode result = Outcome.of(monitor("x/8/14", "--chart shewhart:limit=3 --format json --process " + process))
                .json();
        assertThat(result.at("/alarms/0/changeIndex").asInt()).isEqualTo(change);
    }

    @Test
    void anOutsideProcessOfCountsIsFittedToo() throws IOException {
        Parameter<Double> rate = Parameter.number("rate", Range.above(0), "Events a period.");
        ProcessType events = ProcessType.of(
                        "events",
                        "Counts.",
                        List.of(rate),
                        spec -> Outcome.HOST
                                .process("poisson:mean=" + spec.get(rate))
                                .create())
                .forCounts()
                .fittedBy(ProcessFit.ofMean(rate));
        Plugin plugin = new Plugin() {
            @Override
            public List<ProcessType> processes() {
                return List.of(events);
            }
        };
        try (Shiftwatch host = Shiftwatch.builder().plugin(plugin).build()) {
            String command =
                    monitor("x/8/10/18", "--process events --baseline 2 --chart shewhart:limit=3 --format json");
            JsonNode result =
                    Outcome.of(host, command, new ByteArrayOutputStream()).json();
            assertThat(result.at("/process").asText()).isEqualTo("events:rate=9");
            assertThat(result.at("/alarms/0/index").asInt()).isEqualTo(3);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x/0/0/0/1 | poisson --baseline 3 | Use a longer baseline, or give a positive mean. See --baseline and --mean.
            x/1/-1/2 | poisson --baseline 3 | row 3, column 'x': -1 is not a count
            x/1/2/2.5 | poisson --baseline 3 | row 4, column 'x': 2.5 is not a count
            x/1/0.5 | poisson --mean 1 --chart shewhart:limit=3 | row 3, column 'x': 0.5 is not a count
            x/1 | poisson --mean 0 | must be a number above 0
            x/1 | poisson --mean 4 --sd 2 | Leave out --sd
            x/1 | poisson:mean=3 --mean 4 | given twice
            x/1 | poisson:mean=3 --baseline 2 | not both
            x/1 | normal --chart poisson-ewma:limit=3 | such as poisson
            """)
    void badInputGetsOneLine(String lines, String flags, String message) throws IOException {
        Outcome outcome = Outcome.of(monitor(lines, "--process " + flags));
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err().lines()).singleElement().asString().contains(message);
    }
}
