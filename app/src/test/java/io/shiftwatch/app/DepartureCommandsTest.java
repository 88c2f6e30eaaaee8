package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags {@code --scale} and {@code --drift}. Their numbers are checked by {@link ReferenceTest}. */
class DepartureCommandsTest {
    @Test
    void theyAreCrossedWithTheShifts() {
        List<Map<String, String>> rows = Monitored.rows(
                Outcome.of("arl --chart shewhart:limit=3 --shift 0,1 --scale 1,2 --drift 0.1 --format csv")
                        .out());
        assertThat(rows.stream().map(row -> row.get("shift") + " " + row.get("scale") + " " + row.get("drift")))
                .containsExactly("0 1 0.1", "1 1 0.1", "0 2 0.1", "1 2 0.1");
    }

    @Test
    void aComparisonRanksAScaleThoughItHasNoShift() throws IOException {
        JsonNode charts = Outcome.of("compare --chart shewhart --chart ewma --arl0 200 --scale 1,2 --format json")
                .json()
                .get("charts");
        assertThat(charts.at("/0/results").findValuesAsText("best")).containsExactly("false", "true");
        assertThat(charts.at("/1/results").findValuesAsText("best")).containsExactly("false", "false");
    }

    @Test
    void aSlowerDriftWantsALongerMemory() throws IOException {
        String design = "design --chart ewma --arl0 200 --tolerance 1e-4 --format json --drift ";
        JsonNode slow = Outcome.of(design + 0.02).json();
        assertThat(slow.at("/atShift/drift").asDouble()).isEqualTo(0.02);
        assertThat(slow.at("/parameters/lambda").asDouble())
                .isLessThan(
                        Outcome.of(design + 0.5).json().at("/parameters/lambda").asDouble() / 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arl --chart shewhart:limit=3 --process poisson:mean=4 --scale 2                        | leave the scale out
            design --chart ewma --arl0 99 --process binomial:p=0.1,n=9 --scale 2                   | leave the scale out
            compare --chart ewma --chart cusum --arl0 99 --process poisson:mean=4 --scale 2        | leave the scale out
            arl --chart shewhart:limit=3 --scale 0                                                 | The scale must be
            arl --chart cusum:limit=4 --engine siegmund --drift 0.1                                | These can: auto
            """)
    void whatCannotBeIsRefused(String command, String words) {
        Outcome outcome = Outcome.of(command);
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains(words);
    }
}
