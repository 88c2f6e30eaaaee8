package io.shiftwatch.app;

import static io.shiftwatch.app.Monitored.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published data sets, most of which cannot be redistributed, against their known answers. */
class KnownAnswersTest {
    private static final String RINGS = "--column diameter --subgroup sample ";

    private static Path file(String name) {
        Path file = Path.of(System.getProperty("shiftwatch.root"), "..", "shared", "data", name + ".csv");
        assumeTrue(Files.exists(file), "The data set is not beside this checkout: " + file);
        return file;
    }

    private static Monitored monitor(String name, String flags) {
        return new Monitored(file(name), flags);
    }

    private static List<Map<String, String>> expected(String name) throws IOException {
        return Monitored.rows(Files.readString(file("expected/" + name)));
    }

    @Test
    void nile() throws IOException {
        JsonNode result = monitor("nile", "").json();
        assertThat(result.at("/baseline/mean").asDouble()).isCloseTo(1095.48, within(1e-9));
        assertThat(result.at("/baseline/sd").asDouble()).isCloseTo(129.685, within(5e-4));
        assertThat(result.at("/alarms/0/label").asText()).isEqualTo("1902");
        assertThat(result.at("/alarms/0/changeLabel").asText()).isEqualTo("1899");
        assertThat(result.at("/alarms/0/shift").asDouble()).isCloseTo(-299.98, within(1e-9));
        assertThat(result.at("/baselines/0/warnings")).isEmpty();
    }

    @Test
    void coal() throws IOException {
        JsonNode result = monitor("coal", "--process poisson --tolerance 0.01").json();
        assertThat(result.at("/baseline/mean").asDouble()).isCloseTo(3.2857, within(5e-5));
        assertThat(result.at("/alarms/0/direction").asText()).isEqualTo("down");
        assertThat(result.at("/alarms/0/label").asInt()).isBetween(1890, 1899);
        assertThat(result.at("/alarms/0/changeLabel").asInt()).isBetween(1886, 1893);
    }

    @ParameterizedTest
    @CsvSource({"'',pooled,0.00988755", "--sigma range,range,0.00978534"})
    void pistonRings(String flag, String sigma, double sd) throws IOException {
        Monitored rings = monitor("pistonrings", RINGS + "--baseline 25 --chart shewhart:limit=3 " + flag);
        JsonNode baseline = rings.json().get("baseline");
        assertThat(baseline.get("mean").asDouble()).isCloseTo(74.001176, within(1e-9));
        assertThat(baseline.get("sd").asDouble()).isCloseTo(sd, within(5e-9));
        assertThat(baseline.get("sigma").asText()).isEqualTo(sigma);
        assertThat(rings.signals()).containsExactly(37, 38, 39);
    }

    @ParameterizedTest
    @CsvSource({"rmsdf,0.00988754721", "uwave_r,0.00978503869"})
    void pistonRingsSampleBySample(String name, String sd) throws IOException {
        List<Map<String, String>> expected = expected("pistonrings_" + name);
        String flags = RINGS + "--mean 74.001176 --sd " + sd + " --chart ";
        var shewhart = monitor("pistonrings", flags + "shewhart:limit=3").rows();
        agree(shewhart, expected, 1e-9, Map.of("statistic", "mean", "lower", "lcl", "upper", "ucl"));
        var ewma = monitor("pistonrings", flags + "ewma:lambda=0.2,limit=3,limits=exact")
                .rows();
        agree(ewma, expected, 1e-9, Map.of("statistic", "ewma", "lower", "ewma_lcl", "upper", "ewma_ucl"));
        var cusum = monitor("pistonrings", flags + "cusum:k=0.5,limit=5").rows();
        for (int i = 0; i < expected.size(); i++) {
            Map<String, String> row = expected.get(i);
            assertThat(number(cusum.get(i), "upper_sum")).isCloseTo(number(row, "cusum_upper"), within(1e-7));
            assertThat(Math.abs(number(cusum.get(i), "lower_sum")))
                    .isCloseTo(-number(row, "cusum_lower"), within(1e-7));
            assertThat(shewhart.get(i).get("alarm").isEmpty()).isEqualTo(number(row, "beyond_limits") == 0);
            assertThat(ewma.get(i).get("alarm").isEmpty()).isEqualTo(number(row, "ewma_violation") == 0);
            assertThat(cusum.get(i).get("alarm").equals("up")).isEqualTo(number(row, "cusum_upper_violation") == 1);
            assertThat(cusum.get(i).get("alarm").equals("down")).isEqualTo(number(row, "cusum_lower_violation") == 1);
        }
    }

    private static void agree(
            List<Map<String, String>> ours,
            List<Map<String, String>> theirs,
            double tolerance,
            Map<String, String> columns) {
        assertThat(ours).hasSameSizeAs(theirs);
        columns.forEach((our, their) -> {
            for (int i = 0; i < ours.size(); i++) {
                assertThat(number(ours.get(i), our))
                        .as(their + " " + (i + 1))
                        .isCloseTo(number(theirs.get(i), their), within(tolerance));
            }
        });
    }

    @Test
    void circuitBoards() throws IOException {
        String flags = "--column x --process poisson --baseline 26 --chart shewhart:limit=3";
        JsonNode result = monitor("circuit", flags).json();
        assertThat(result.at("/baseline/mean").asDouble()).isCloseTo(19.84615, within(5e-6));
        assertThat(result.get("warnings").toString()).contains("out of limits at 6 (value 5), 20 (value 39).");
        assertThat(result.get("alarms")).isEmpty();
        JsonNode revised = monitor("circuit", flags + " --exclude 6,20").json();
        assertThat(revised.at("/baseline/mean").asDouble()).isCloseTo(19.66667, within(5e-6));
        assertThat(revised.get("warnings")).isEmpty();
    }

    @Test
    void dyedCloth() {
        Monitored cloth = monitor(
                "dyedcloth", "--column x --exposure size --process poisson --mean 1.423256 --chart shewhart:limit=3");
        assertThat(number(cloth.rows().get(0), "upper")).isCloseTo(2.55504, within(5e-6));
        assertThat(number(cloth.rows().get(1), "upper")).isCloseTo(2.68863, within(5e-6));
        assertThat(cloth.signals()).isEmpty();
    }

    @Test
    void lakeHuron() {
        assertThat(monitor("lake_huron", "").run("csv").err()).contains("autocorrelation (0.79 at lag 1)");
    }

    @Test
    void seatBelts() {
        assertThat(monitor("seatbelts", "--column DriversKilled --process poisson --chart shewhart:limit=3")
                        .run("csv")
                        .err())
                .contains("overdispersion", "mean 133.75", "variance 767.4", "autocorrelation");
        assertThat(monitor("seatbelts", "").refusal()).contains("DriversKilled", "VanKilled", "--column");
    }

    @Test
    void wellLog() throws IOException {
        JsonNode result = monitor("well_log", "--baseline 150").json();
        assertThat(result.get("warnings").toString()).contains("outliers, out of limits at 0 (");
        assertThat(result.at("/alarms/0/direction").asText()).isEqualTo("down");
        assertThat(result.at("/alarms/1/direction").asText()).isEqualTo("up");
        assertThat(result.at("/alarms/1/changeLabel").asText()).isEqualTo("179");
    }

    @Test
    void serverLatency() throws IOException {
        var rows = monitor("ec2_request_latency_system_failure", "--sigma sd --chart shewhart:limit=6")
                .rows();
        assertThat(rows.stream()
                        .filter(row -> !row.get("alarm").isEmpty())
                        .map(row -> row.get("label").substring(0, 10))
                        .distinct())
                .containsExactly("2014-03-14", "2014-03-18", "2014-03-21");
        assertThat(rows)
                .filteredOn(row -> row.get("label").startsWith("2014-03-09 03:00"))
                .hasSize(12);
    }

    @Test
    void nistEwma() throws IOException {
        Monitored ewma = monitor("nist_ewma", "--mean 50 --sd 2.0539 --chart ewma:lambda=0.3,limit=3");
        agree(ewma.rows(), expected("nist_ewma_printed"), 0.00501, Map.of("statistic", "ewma"));
        assertThat(number(ewma.rows().get(0), "lower")).isCloseTo(47.4116, within(5e-5));
        assertThat(number(ewma.rows().get(0), "upper")).isCloseTo(52.5884, within(5e-5));
        assertThat(ewma.signals()).isEmpty();
    }

    @Test
    void nistCusum() throws IOException {
        Monitored cusum = monitor("nist_cusum", "--mean 325 --sd 0.635 --chart cusum:k=0.5,limit=6.6077");
        assertThat(cusum.signals()).containsExactly(14, 15, 16, 17, 18, 19, 20);
        var rows = cusum.rows();
        var printed = expected("nist_cusum_printed");
        for (int i = 0; i < printed.size(); i++) {
            assertThat(0.635 * number(rows.get(i), "upper_sum"))
                    .isCloseTo(number(printed.get(i), "s_hi"), within(0.00501));
            assertThat(0.635 * Math.abs(number(rows.get(i), "lower_sum")))
                    .isCloseTo(number(printed.get(i), "s_lo"), within(0.00501));
        }
    }

    @ParameterizedTest
    @CsvSource({"r,range,0.04812600054", "s,pooled,0.01941546377"})
    void theSpreadOfPistonRings(String chart, String sigma, double upper) throws IOException {
        Monitored rings =
                monitor("pistonrings", RINGS + "--baseline 25 --sigma " + sigma + " --chart " + chart + ":limit=3");
        List<Map<String, String>> watched = rings.rows().subList(25, 40);
        agree(watched, expected("pistonrings_spread").subList(25, 40), 1e-10, Map.of("statistic", chart));
        assertThat(number(watched.get(0), "upper")).isCloseTo(upper, within(1e-10));
        assertThat(number(watched.get(0), "lower")).isZero();
        assertThat(rings.signals()).isEmpty();
        assertThat(rings.json().at("/baseline/signals").toString()).isEqualTo("[]");
    }

    @Test
    void theCircuitBoardsBaselineHasTwoSamplesOutOfLimits() throws IOException {
        JsonNode signals = monitor("circuit", "--column x --process poisson --baseline 26 --chart shewhart:limit=3")
                .json()
                .at("/baseline/signals");
        assertThat(signals.findValuesAsText("index")).containsExactly("6", "20");
        assertThat(signals.findValuesAsText("direction")).containsExactly("down", "up");
    }
}
