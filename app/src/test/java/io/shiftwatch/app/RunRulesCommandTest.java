package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Estimation;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.engines.baseline.Spread;
import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunRulesCommandTest {
    private static final Path RUNS = Path.of("src/test/resources/inputs/runs.csv");

    @Test
    void aRunOfSevenIsNamed() throws IOException {
        Monitored waits = new Monitored(RUNS, "--chart run-rules:rules=1/2,limit=3,run-length=7");
        assertThat(waits.rows().stream()
                        .filter(row -> !row.get("alarm").isEmpty())
                        .map(row -> row.get("label")))
                .containsExactly("2023-06-01", "2023-07-01");
        JsonNode alarm = waits.json().at("/alarms/0");
        assertThat(alarm.get("kind").asText()).isEqualTo("pattern");
        assertThat(alarm.get("reason").asText()).isEqualTo("7 samples in a row above the centre (rule 2)");
        assertThat(alarm.get("changeLabel").asText()).isEqualTo("2022-12-01");
    }

    @Test
    void valuesThatHugTheCentreHaveNoDirection() {
        assertThat(Outcome.piped(
                                "x/" + "0.1/-0.2/0.3/".repeat(5),
                                "--chart run-rules:rules=1/7 --mean 0 --sd 1 --format jsonl")
                        .out())
                .contains("\"index\":15", "\"direction\":\"changed\"", "(rule 7)");
    }

    @Test
    void aMonitorKeepsTheLimitOfThreeUnlessItHasATarget() {
        assertThat(new Monitored(RUNS, "--chart run-rules --mean 59 --sd 4")
                        .run("table")
                        .out())
                .contains("run-rules:limit=3", "91.75");
        assertThat(new Monitored(RUNS, "--chart run-rules:rules=1/5 --mean 59 --sd 4 --arl0 370")
                        .run("table")
                        .out())
                .contains("limit=3.1549");
    }

    /** Rule 2 alone waits 2^8 - 1 samples for a run of 8. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run-rules                                       | because rule 2 ignores the limit. The most is 255.
            run-rules:rules=1/7                             | because rule 7 signals more often
            run-rules:rules=1/7 --baseline 50 --guarantee 0.9 | Leave out the guarantee
            """)
    void aTargetOutOfReachIsRefused(String flags, String words) {
        Outcome outcome = Outcome.of("design --arl0 370 --chart " + flags);
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains(words);
    }

    @ParameterizedTest
    @CsvSource({"100", "300", "311"})
    void withRuleSevenTheLeastLimitIsTaken(double target) throws IOException {
        JsonNode design = Outcome.of("design --chart run-rules:rules=1/7 --format json --arl0 " + target)
                .json();
        assertThat(design.get("arl0").asDouble()).isCloseTo(target, within(1e-3));
        double lower = design.at("/parameters/limit").asDouble() - 0.01;
        assertThat(Outcome.HOST
                        .arl("run-rules:rules=1/7,limit=" + lower, 0)
                        .arl()
                        .value())
                .isLessThan(target);
    }

    /** The search for a guarantee expects the ARL to grow steadily with the sd's estimate, and rule 2 levels it off. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"0.05", "0.5", "0.9"})
    void theStatedShareOfBaselinesReachesTheArl(double share) {
        ArlRequest known = ArlRequest.builder(
                        Outcome.HOST.chart("run-rules:rules=1/2/5"), Outcome.HOST.process("normal"))
                .build();
        double stated = Outcome.HOST
                .arl(known.toBuilder()
                        .estimation(Estimation.of(25, 1, Sigma.SD))
                        .reachedBy(share)
                        .build())
                .arl()
                .value();
        SplittableRandom random = new SplittableRandom(1);
        int baselines = 4000;
        int reached = 0;
        for (int i = 0; i < baselines; i++) {
            double[] values =
                    DoubleStream.generate(random::nextGaussian).limit(25).toArray();
            Spread spread = Spread.of(Estimation.of(25, 1, Sigma.SD));
            ArlRequest one = known.toBuilder()
                    .misestimated(spread.mean(values), spread.sd(values))
                    .build();
            reached += Outcome.HOST.arl(one).arl().value() >= stated ? 1 : 0;
        }
        assertThat((double) reached / baselines)
                .isCloseTo(share, within(4 * Math.sqrt(share * (1 - share) / baselines)));
    }
}
