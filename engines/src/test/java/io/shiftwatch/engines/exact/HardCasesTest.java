package io.shiftwatch.engines.exact;

import static io.shiftwatch.engines.exact.Declared.assertAgree;
import static io.shiftwatch.engines.exact.Declared.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.Sided;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HardCasesTest {
    private static RunLength solve(ArlRequest.Builder request) {
        return new IntegralEngine().compute(request.build(), EngineSettings.DEFAULTS);
    }

    @Test
    void aHugeRunLengthKeepsItsDigits() {
        // In control with k = 0.5, the ARL grows by a factor e for each unit of h once h is large.
        double ratio = solve(request(Declared.cusum(0.5, 101, 0).upper(), 0))
                        .arl()
                        .value()
                / solve(request(Declared.cusum(0.5, 100, 0).upper(), 0)).arl().value();
        assertThat(ratio).isCloseTo(Math.E, within(1e-8));
    }

    @Test
    void anEndlessRunLengthGetsABound() {
        RunLength result = solve(request(Declared.ewma(0.8, 30), 0).quantiles(List.of(0.5)));
        assertThat(result.arl().isKnown()).isFalse();
        assertThat(result.arl().atLeast()).hasValue(1e100);
        assertThat(result.warnings()).singleElement().asString().contains("at least");
    }

    @Test
    void aGridTooLargeIsRefused() {
        assertThat(new IntegralEngine()
                        .refusal(request(Declared.ewma(2e-6, 3), 0).build())
                        .orElseThrow())
                .contains("too small");
    }

    @Test
    void aLowerChartMirrorsAnUpperOne() {
        assertAgree(
                solve(request(Declared.ewma(0.2, 2.5, Sided.LOWER, true), -0.5)).arl(),
                solve(request(Declared.ewma(0.2, 2.5, Sided.UPPER, true), 0.5)).arl(),
                "EWMA");
        assertAgree(
                solve(request(Declared.cusum(0.5, 4, 1).lower(), -1)).arl(),
                solve(request(Declared.cusum(0.5, 4, 1).upper(), 1)).arl(),
                "CUSUM");
    }

    @ParameterizedTest
    @CsvSource({"0.25,4,0,0,0", "0.25,4,2.2,0.3,0", "0.1,6,0,0.5,60"})
    void aCusumPairMatchesItsPlainDefinition(double k, double h, double start, double shift, int warmUp) {
        int runs = 60_000;
        SplittableRandom random = new SplittableRandom(5);
        double sum = 0;
        double squares = 0;
        double early = 0;
        for (int kept = 0; kept < runs; ) {
            double up = start;
            double down = start;
            int length = -warmUp;
            while (up < h && down < h) {
                double x = random.nextGaussian() + (++length > 0 ? shift : 0);
                up = Math.max(0, up + x - k);
                down = Math.max(0, down - x - k);
            }
            if (length > 0) {
                kept++;
                sum += length;
                squares += (double) length * length;
                early += length <= 10 ? 1 : 0;
            }
        }
        double sd = Math.sqrt(squares / runs - sum * sum / runs / runs);
        RunLength exact = solve(request(Declared.cusum(k, h, start), shift)
                .steadyState(warmUp > 0)
                .within(10));
        assertAgree(exact.arl(), Estimate.simulated(sum / runs, sd / Math.sqrt(runs)), "ARL");
        assertAgree(exact.sd().orElseThrow(), Estimate.simulated(sd, sd * Math.sqrt(2.0 / runs)), "SD");
        assertAgree(
                exact.alarmProbability().orElseThrow(),
                Estimate.simulated(early / runs, Math.sqrt(early * (1 - early / runs)) / runs),
                "probability");
    }
}
