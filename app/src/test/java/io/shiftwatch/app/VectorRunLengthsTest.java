package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Departure;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.engines.compare.Comparison;
import io.shiftwatch.engines.compare.ComparisonRequest;
import io.shiftwatch.engines.compare.Delay;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --variables} in the commands that read no data. */
class VectorRunLengthsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arl --chart t2:limit=9                                      | such as --variables 3
            arl --chart ewma:limit=3 --variables 2                      | such as mewma
            arl --chart t2:limit=9 --variables 0                        | at least 1
            arl --chart t2:limit=9 --variables 2 --process t:df=5       | jointly normal
            arl --chart t2:limit=9 --variables 2 --baseline 50          | Leave out --baseline
            arl --chart t2:limit=9 --variables 2 --sd-ratio 2           | as known
            arl --chart mewma:limit=9 --variables 2 --engine integral   | one variable only. These can: auto, radial, simulation.
            design --chart t2 --arl0 99 --variables 2 --engine siegmund | one variable only. These can: auto, chi-square
            compare --chart t2 --chart ewma --arl0 99 --variables 2     | ewma watches one variable
            """)
    void whatHasNoMeaningIsRefused(String command, String advice) {
        Outcome outcome = Outcome.of(command);
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains(advice);
    }

    @Test
    void aSimulatedDesignFindsTheExactLimit() throws IOException {
        String design = "design --variables 3 --arl0 50 --format json";
        JsonNode exact = Outcome.of(design).json();
        JsonNode simulated =
                Outcome.of(design + " --engine simulation --runs 5000").json();
        assertThat(exact.get("chart").asText()).startsWith("mewma");
        assertThat(simulated.at("/parameters/limit").asDouble())
                .isCloseTo(exact.at("/parameters/limit").asDouble(), within(0.15));
    }

    @Test
    void memoryWinsOnASmallShiftAndLosesOnALargeOne() {
        Comparison comparison = Outcome.HOST.compare(ComparisonRequest.of(
                        List.of(Outcome.HOST.chart("t2"), Outcome.HOST.chart("mewma")), Outcome.HOST.variables(4), 200)
                .withShifts(List.of(0.5, 5.0)));
        assertThat(comparison.charts().get(0).delays())
                .extracting(Delay::isBest)
                .containsExactly(false, true);
    }

    /** The ARL of a chart without memory is the sum of the products of its chances to stay, here from SciPy's ncx2. */
    @ParameterizedTest
    @CsvSource({"1, 13.319014", "10, 13.319014"})
    void aScaleAndADriftBeginAtTheChange(int changeAt, double arl) {
        ArlRequest request = ArlRequest.builder(Outcome.HOST.chart("t2:limit=14"), Outcome.HOST.variables(3))
                .departure(Departure.ofShift(0.3).withScale(1.2).withDrift(0.1))
                .changeAt(changeAt)
                .build();
        Estimate found = Outcome.HOST.arl(request).arl();
        assertThat(found.value()).isCloseTo(arl, within(4 * found.error().orElseThrow()));
    }
}
