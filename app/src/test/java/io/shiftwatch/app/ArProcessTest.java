package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are by quadrature, with which spc 0.6.7 agrees, or from 2,000,000 runs of the definition. */
class ArProcessTest {
    private static JsonNode arl(String flags) throws IOException {
        return Outcome.of("arl --format json " + flags).json().at("/results/0");
    }

    @ParameterizedTest
    @CsvSource({"0.5,0,396.28053071", "0.5,2,8.8930177353", "0.9,0,831.78252976", "-0.5,1,44.939890659"})
    void aShewhartChartIsSolvedExactly(double phi, double shift, double expected) throws IOException {
        JsonNode result = arl("--chart shewhart:limit=3 --process ar:phi=" + phi + " --shift " + shift);
        assertThat(result.get("arl").asDouble()).isCloseTo(expected, withinPercentage(1e-5));
        assertThat(result.get("error").asDouble()).isLessThan(1e-7 * expected);
    }

    @Test
    void itsLimitIsDesignedExactly() throws IOException {
        assertThat(Outcome.of("design --chart shewhart --process ar:phi=0.8 --arl0 370 --format json")
                        .json()
                        .at("/parameters/limit")
                        .asDouble())
                .isCloseTo(2.8631895612, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"ewma:lambda=0.1,limit=2.814|0|61.479", "ewma:lambda=0.2,limit=4.4|1|29.0371"})
    void anyOtherChartIsSimulated(String chart, double shift, double expected) throws IOException {
        JsonNode result = arl("--chart " + chart + " --process ar:phi=0.5 --runs 10000 --shift " + shift);
        assertThat(result.get("arl").asDouble())
                .isCloseTo(expected, within(4 * result.get("error").asDouble()));
    }

    /** The first error has the whole shift, and every later one what the forecast leaves of it. */
    @Test
    void theChartOfResidualsSeesAShiftOnceAndThenFaintly() throws IOException {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double first = 1.5 / 0.6;
        double expected = 1
                + normal.probability(-3 - first, 3 - first)
                        / (1 - normal.probability(-3 - 0.2 * first, 3 - 0.2 * first));
        JsonNode result = arl("--chart shewhart:limit=3 --process ar:phi=0.8 --residuals --runs 10000 --shift 1.5");
        assertThat(result.get("arl").asDouble())
                .isCloseTo(expected, within(4 * result.get("error").asDouble()));
        assertThat(arl("--chart shewhart:limit=3 --process ar:phi=0.8 --residuals")
                        .get("arl")
                        .asDouble())
                .isCloseTo(370.398, within(1e-3));
    }

    @Test
    void refusesAProcessThatIsNotStationary() {
        assertThat(Outcome.of("arl --chart shewhart:limit=3 --process ar:phi=0.7/0.4")
                        .err())
                .contains("not stationary");
    }
}
