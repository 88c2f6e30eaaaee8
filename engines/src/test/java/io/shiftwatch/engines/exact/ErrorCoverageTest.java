package io.shiftwatch.engines.exact;

import static io.shiftwatch.engines.exact.Declared.assertAgree;
import static io.shiftwatch.engines.exact.Declared.request;
import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.structure.CusumPair;
import io.shiftwatch.api.structure.Structure;
import io.shiftwatch.api.structure.Thresholds;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reported error must cover the true one. The truth is a closed form, or a far finer solve. */
class ErrorCoverageTest {
    private static final EngineSettings FINEST =
            EngineSettings.builder().tolerance(1e-13).build();

    @ParameterizedTest
    @CsvSource({"3,0", "2,0.5", "3,-2", "8,0", "12,1", "0.2,0"})
    void enginesCoverTheGeometricRunLength(double limit, double shift) {
        ArlRequest request = request(Thresholds.reaching(-limit, limit), shift)
                .quantiles(List.of(0.1, 0.5))
                .within(50)
                .build();
        RunLength truth = new ClosedFormEngine().compute(request, EngineSettings.DEFAULTS);
        assertCovers(new IntegralEngine().compute(request, EngineSettings.DEFAULTS), truth, limit);
        if (limit < 8) {
            assertCovers(new MarkovEngine().compute(request, EngineSettings.DEFAULTS), truth, limit);
        }
    }

    @Test
    void closedFormMatchesKnownTails() {
        RunLength three = new ClosedFormEngine()
                .compute(
                        request(Thresholds.reaching(-3, 3), 0)
                                .quantiles(List.of(0.5))
                                .build(),
                        FINEST);
        // 1 / erfc(3 / sqrt 2), to 17 digits.
        assertAgree(three.arl(), Estimate.numerical(370.39834734495885, 0), "ARL");
        assertThat(three.quantiles().get(0.5).value()).isEqualTo(257);
    }

    @Test
    void integralCoversAFinerSolve() {
        sweep(new IntegralEngine(), 150);
    }

    @Test
    void markovCoversTheIntegralSolve() {
        sweep(new MarkovEngine(), 12);
    }

    @Test
    @Tag("slow")
    void bothCoverManyMoreCases() {
        sweep(new IntegralEngine(), 4000);
        sweep(new MarkovEngine(), 300);
    }

    private static void sweep(ArlEngine engine, int cases) {
        Random random = new Random(cases);
        int checked = 0;
        for (int i = 0; i < cases; i++) {
            ArlRequest request = request(randomStructure(random), random.nextBoolean() ? 0 : 3 * random.nextDouble())
                    .steadyState(random.nextInt(4) == 0)
                    .quantiles(List.of(0.5))
                    .within(1 + random.nextInt(300))
                    .build();
            if (engine.refusal(request).isEmpty()) {
                EngineSettings loose = EngineSettings.builder()
                        .tolerance(Math.pow(10, -3 - random.nextInt(7)))
                        .build();
                assertCovers(
                        engine.compute(request, loose), new IntegralEngine().compute(request, FINEST), "case " + i);
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(cases * 3 / 4);
    }

    private static Structure randomStructure(Random random) {
        double lambda = Math.exp(-3.5 * random.nextDouble());
        double limit = 1 + 3 * random.nextDouble();
        double h = 0.5 + 9 * random.nextDouble();
        CusumPair pair = Declared.cusum(0.1 + random.nextDouble(), h, random.nextBoolean() ? 0 : h / 2);
        return switch (random.nextInt(5)) {
            case 0 -> Declared.ewma(lambda, limit);
            case 1 -> Declared.ewma(lambda, limit, Sided.UPPER, false);
            case 2 -> Declared.ewma(Math.max(lambda, 0.15), limit, Sided.TWO, true);
            case 3 -> pair.upper();
            default -> pair;
        };
    }

    private static void assertCovers(RunLength result, RunLength truth, Object what) {
        assertAgree(result.arl(), truth.arl(), what + " ARL");
        assertAgree(result.sd().orElseThrow(), truth.sd().orElseThrow(), what + " SD");
        assertAgree(
                result.alarmProbability().orElseThrow(),
                truth.alarmProbability().orElseThrow(),
                what + " probability");
        truth.quantiles().forEach((p, samples) -> assertAgree(result.quantiles().get(p), samples, what + " quantile"));
    }
}
