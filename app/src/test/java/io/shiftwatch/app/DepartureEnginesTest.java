package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Departure;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.host.Shiftwatch;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A change of scale and a drift, as an embedder and an engine see them. */
class DepartureEnginesTest {
    private static final Shiftwatch HOST = Shiftwatch.create();
    private static final EngineSettings FEW_RUNS =
            EngineSettings.DEFAULTS.toBuilder().runs(6000).build();

    private static ArlRequest.Builder question(String chart, String process, double shift, double scale, double drift) {
        return ArlRequest.builder(HOST.chart(chart), HOST.process(process))
                .departure(Departure.ofShift(shift).withScale(scale).withDrift(drift));
    }

    /** The change comes in the steady state where its sample is 0. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shewhart:limit=3                         | normal         | 0.5 | 1.5 | 0.05  | 20 | closed-form
            shewhart:limit=3                         | gamma:shape=2  | 1   | 0.7 | 0.05  | 1  | closed-form
            shewhart:limit=3                         | poisson:mean=20| 0   | 1   | -0.1  | 1  | closed-form
            shewhart:limit=3                         | poisson:mean=4 | 0   | 1   | 0.1   | 9  | closed-form
            ewma:lambda=0.1,limit=2.8                | normal         | 0   | 2   | 0     | 30 | integral
            ewma:lambda=0.1,limit=2.8                | normal         | 0   | 2   | 0     | 0  | integral
            ewma:lambda=0.2,limit=2.8                | uniform        | 0.5 | 1.5 | 0     | 10 | integral
            ewma:lambda=0.1,limit=2.8,limits=exact   | normal         | 0   | 1.3 | 0.05  | 1  | integral
            ewma:lambda=0.1,limit=2.8,limits=exact   | normal         | 1   | 1   | -0.1  | 4  | integral
            ewma:lambda=0.2,limit=2.8,sided=lower    | normal         | 1   | 1   | -0.1  | 0  | integral
            cusum:k=0.5,limit=4                      | normal         | -1  | 1.2 | 0.2   | 1  | integral
            cusum:k=0.5,limit=4                      | normal         | 0   | 0.5 | -0.1  | 25 | integral
            """)
    void anExactEngineAgreesWithSimulation(
            String chart, String process, double shift, double scale, double drift, int at, String engine) {
        ArlRequest request = question(chart, process, shift, scale, drift)
                .steadyState(at == 0)
                .changeAt(Math.max(1, at))
                .build();
        Estimate exact = HOST.arl(request, engine, FEW_RUNS).arl();
        Estimate simulated = HOST.arl(request, "simulation", FEW_RUNS).arl();
        assertThat(exact.error().orElseThrow()).isLessThan(1e-3 * exact.value());
        assertThat(exact.value())
                .isCloseTo(simulated.value(), within(4 * simulated.error().orElseThrow()));
    }

    @Test
    void anEngineThatKnowsOnlyShiftsCannotTakeItForTheBaseProcess() {
        ArlRequest scaled = question("cusum:limit=4", "normal", 1, 2, 0).build();
        assertThat(scaled.processSpec().id()).isEqualTo("scaled-normal");
        assertThat(scaled.baseProcessSpec().id()).isEqualTo("normal");
        assertThat(scaled.isPlain()).isFalse();
        assertThat(scaled.process().distribution(1).orElseThrow().sd()).isEqualTo(2);
        assertThat(scaled.process().distribution(1).orElseThrow().mean()).isEqualTo(1);
        assertThatThrownBy(() -> HOST.arl(scaled, "siegmund", FEW_RUNS)).hasMessageContaining("These can: auto");

        assertThat(question("cusum:limit=4", "normal", 0, 1, 0.1)
                        .build()
                        .process()
                        .distribution(0))
                .isEmpty();
        ArlRequest late = scaled.toBuilder().changeAt(5).build();
        assertThat(late.process().distribution(0)).isEmpty();
        assertThatThrownBy(() -> late.process().sampler(new SplittableRandom(1)))
                .hasMessageContaining("Use the engine auto");
    }

    @Test
    void aDriftAwayFromTheOnlyLimitGetsNoValue() {
        ArlRequest away =
                question("shewhart:limit=3,sided=upper", "normal", 0, 1, -0.1).build();
        assertThat(HOST.arl(away, "closed-form", FEW_RUNS).arl().isKnown()).isFalse();
    }
}
