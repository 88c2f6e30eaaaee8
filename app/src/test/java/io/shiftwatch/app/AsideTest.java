package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.host.Shiftwatch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code arl} and {@code design} show beside the answer: the true value, and the change point. */
class AsideTest {
    private static final Shiftwatch HOST =
            Shiftwatch.builder().plugin(new Wrong()).build();

    /** A published formula which says that the ARL is a hundred times the limit. */
    private static final class Wrong implements Plugin, ArlEngine {
        @Override
        public List<ArlEngine> engines() {
            return List.of(this);
        }

        @Override
        public String id() {
            return "wrong";
        }

        @Override
        public String summary() {
            return "";
        }

        @Override
        public Kind kind() {
            return Kind.PUBLISHED;
        }

        @Override
        public Optional<String> refusal(ArlRequest request) {
            return Optional.empty();
        }

        @Override
        public RunLength compute(ArlRequest request, EngineSettings settings) {
            double limit = (Double) request.chartSpec().values().get("limit");
            return RunLength.builder(id(), Estimate.approximation(100 * limit)).build();
        }
    }

    private static Outcome run(String command) {
        return Outcome.of(HOST, command, new ByteArrayOutputStream());
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "csv", "json"})
    void aFormulaIsShownBesideTheTruth(String format) {
        for (String command : List.of("arl --chart shewhart:limit=3", "design --chart shewhart --arl0 300")) {
            assertThat(run(command + " --engine wrong --format " + format).out())
                    .contains("300", "wrong", "370.398", "closed-form");
            assertThat(run(command + " --format " + format).out()).doesNotContainIgnoringCase("true");
        }
    }

    /**
     * The figures come from 30,000 and 20,000 runs of the plain definition, searched in the alarm's direction. They
     * count the last unshifted sample: 20 when the estimate is right. Their errors are at most half of this run's.
     */
    @ParameterizedTest
    @CsvSource({"0.5, 31.54, 30.93", "1, 20.88, 5.62"})
    void theChangePointHasItsKnownMeanAndSpread(double shift, double mean, double sd) throws IOException {
        JsonNode found = run("arl --chart shewhart:limit=2.807034 --change-at 21 --runs 5000 --format json --shift "
                        + shift)
                .json()
                .at("/results/0/changePoint");
        assertThat(found.get("engine").asText()).isEqualTo("simulation");
        assertThat(found.get("mean").asDouble() - 1)
                .isCloseTo(mean, within(0.05 + 4 * found.get("meanError").asDouble()));
        assertThat(found.get("sd").asDouble())
                .isCloseTo(sd, within(0.05 + 4 * found.get("sdError").asDouble()));
    }

    @Test
    void aChangeAtSomeSampleIsNotTheSteadyState() {
        assertThat(run("arl --chart shewhart:limit=3 --change-at 1 --steady-state")
                        .code())
                .isEqualTo(2);
        assertThat(run("arl --chart shewhart:limit=3 --change-at 0").code()).isEqualTo(2);
    }

    @Test
    void aChangePointOutOfReachCostsOnlyItself() {
        Outcome outcome = run("arl --chart shewhart:limit=1 --change-at 1000");
        assertThat(outcome.out()).contains("3.151487", "closed-form");
        assertThat(outcome.err()).contains("The change point is not known", "come sooner");
    }
}
