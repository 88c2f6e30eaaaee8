package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FittedProcessTest {
    @TempDir
    Path folder;

    private String monitor() throws IOException {
        MaxRows rows = new MaxRows(3, false);
        StringBuilder text = new StringBuilder("day,y,a,b,twice,flat\n");
        for (int t = 1; t <= 420; t++) {
            double y = rows.next() + (t > 410 ? 8 : 0);
            text.append(t + "," + y + "," + rows.x[0] + "," + rows.x[1] + "," + 2 * rows.x[0] + ",7\n");
        }
        return "monitor " + Files.writeString(folder.resolve("rows.csv"), text) + " --column y --time day ";
    }

    @Test
    void maxIsFittedAndItsShiftIsInTheDataUnits() throws IOException {
        String command = monitor() + "--baseline 400 --process max --ma-order 2 --exogenous a,b";
        JsonNode result = Outcome.of(command + " --format json").json();
        Map<String, Double> truth =
                Map.of("mu", 10.0, "theta1", 0.5, "theta2", -0.3, "beta[a]", 2.0, "beta[b]", -1.0, "scale", 1.0);
        assertThat(result.get("coefficients")).hasSize(truth.size());
        for (JsonNode coefficient : result.get("coefficients")) {
            double error = coefficient.get("standardError").asDouble();
            assertThat(error).isBetween(0.01, 0.3);
            assertThat(coefficient.get("value").asDouble())
                    .isCloseTo(truth.get(coefficient.get("name").asText()), within(3 * error));
        }
        assertThat(result.get("warnings").toString()).doesNotContain("outlier", "correlat");
        JsonNode alarm = result.get("alarms").get(0);
        assertThat(alarm.get("changeRange").toString()).isEqualTo("[411,411]");
        assertThat(alarm.get("shift").asDouble()).isCloseTo(8, within(3.0));
        assertThat(Outcome.of(command).out()).contains("theta2", "beta[b]", "standard error");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--process max --exogenous a,twice | 'twice' is collinear with 'a'",
                "--process max --exogenous a,flat | variable 'flat' is constant",
                "--process max --ma-order 3 --baseline 30 | too short",
                "--process max:theta=1.5 | not invertible",
                "--process max:theta=0.5 --ma-order 2 | ma-order differs",
                "--process max --ma-order 1 --mean 0 --sd 1 | there is none here",
                "--process max --exogenous a --mean 0 --sd 1 | from a baseline",
                "--ma-order 1 | --process max",
                "--exogenous a | takes no exogenous",
                "--process empirical --baseline 10 | too short to resample",
                "--process empirical --mean 0 --sd 1 | resamples a baseline"
            })
    void whatCannotBeFittedIsRefused(String flags, String cause) throws IOException {
        Outcome outcome = Outcome.of(monitor() + flags);
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"arl --chart ewma:limit=3", "design --chart ewma --arl0 370"})
    void empiricalNeedsABaseline(String command) {
        Outcome outcome = Outcome.of(command + " --process empirical");
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains("resamples a baseline");
    }
}
