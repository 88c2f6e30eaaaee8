package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.host.Shiftwatch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareTest {
    /** Offers the Shewhart chart without its structure, so that it must be simulated. */
    private static final class Opaque implements Plugin {
        @Override
        public List<ChartType> charts() {
            Parameter<Double> limit = Parameter.limit("The limit.");
            return List.of(ChartType.of(
                    "opaque",
                    "",
                    List.of(limit),
                    spec -> Outcome.HOST
                            .chart("shewhart")
                            .with("limit", spec.get(limit))
                            .create()::start));
        }
    }

    private static JsonNode compare(String arguments) throws IOException {
        return Outcome.of("compare --format json " + arguments).json();
    }

    @Test
    void eachChartWinsWhereItShould() throws IOException {
        JsonNode charts = compare("--chart shewhart --chart ewma:lambda=0.1 --arl0 500 --shift 0,1,4")
                .get("charts");
        assertThat(charts.findValuesAsText("best")).containsExactly("false", "false", "true", "false", "true", "false");
        // 1 / (Phi(-2.0902) + Phi(-4.0902)), and the 10.3 of Lucas and Saccucci (1990).
        assertThat(charts.at("/0/results/1/arl").asDouble()).isCloseTo(54.585, within(0.01));
        assertThat(charts.at("/1/results/1/arl").asDouble()).isCloseTo(10.33, within(0.01));
        assertThat(charts.at("/0/rmi").asDouble()).isCloseTo((54.585 / 10.333 - 1) / 2, within(0.002));
    }

    @Test
    void aSimulatedChartTiesWithItsExactTwin() throws IOException {
        Shiftwatch host = Shiftwatch.builder().plugin(new Opaque()).build();
        String command = "compare --chart shewhart --chart opaque --arl0 50 --shift 0.1,1 --runs 4000";
        JsonNode charts = Outcome.of(host, command + " --format json", new ByteArrayOutputStream())
                .json()
                .get("charts");
        assertThat(charts.findValuesAsText("best")).containsExactly("true", "true", "true", "true");
        JsonNode small = charts.at("/1/results/0");
        assertThat(small.get("error").asDouble())
                .as("so small a shift inherits nearly all of the calibration's error")
                .isGreaterThan(1.25 * small.get("arl").asDouble() / Math.sqrt(4000));
        assertThat(Outcome.of(host, command, new ByteArrayOutputStream()).out())
                .containsPattern("= +[\\d.]+ \\+/- [\\d.]+ =");
    }

    @Test
    void aGivenLimitIsReplaced() {
        Outcome outcome =
                Outcome.of("compare --chart shewhart:limit=2 --chart cusum --arl0 500 --shift 1 --format csv");
        assertThat(outcome.out().lines()).hasSize(3).anyMatch(line -> line.startsWith("shewhart:limit=3.0902"));
        assertThat(outcome.err()).contains("The limit of shewhart:limit=2 was replaced");
    }

    @Test
    void countsThatMissTheTargetSaySo() throws IOException {
        JsonNode json =
                compare("--chart shewhart --chart shewhart:sided=upper --process poisson:mean=4 --arl0 500 --shift 1");
        assertThat(json.at("/charts/1/onTarget").asBoolean(true)).isFalse();
        // 1 / P(X >= 12)
        assertThat(json.at("/charts/1/arl0").asDouble()).isCloseTo(1092.6, within(0.1));
        assertThat(json.get("warnings").toString()).contains("not at the target");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--chart ewma --arl0 500|at least two charts",
                "--chart ewma --chart cusum --arl0 500 --shift 0|other than 0",
                "--chart ewma --chart cusum --arl0 1|in-control ARL",
                "--chart ewma --chart cusum|--arl0"
            })
    void badInputIsRefused(String arguments, String message) {
        Outcome outcome = Outcome.of("compare " + arguments);
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains(message).hasLineCount(1);
    }
}
