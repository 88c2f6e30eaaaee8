package io.shiftwatch.engines.exact;

import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Thresholds;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Carries that are not smooth, with their kinks declared and not. */
class KinkedCarryTest {
    private static final List<ArlEngine> ENGINES = List.of(new IntegralEngine(), new MarkovEngine());

    /** Crosier (1986), "A new two-sided cumulative sum quality control scheme", with the sum before it is shrunk. */
    private static Recursion.Builder crosier(double k, double limit) {
        return Recursion.of(sum -> Math.signum(sum) * Math.max(0, Math.abs(sum) - k), 1)
                .limits(Thresholds.reaching(-limit, limit));
    }

    private static Estimate arl(ArlEngine engine, Recursion rule, double shift) {
        ArlRequest request = Declared.request(rule, shift).build();
        assertThat(engine.refusal(request)).isEmpty();
        return engine.compute(request, EngineSettings.DEFAULTS).arl();
    }

    /** The values are from Gauss-Legendre rules on each smooth piece, in numpy. */
    @ParameterizedTest
    @CsvSource({"1,7.915442036", "2,3.165465933"})
    void theErrorCoversCrosiersCusum(double shift, double truth) {
        for (ArlEngine engine : ENGINES) {
            for (Recursion.Builder rule :
                    List.of(crosier(0.5, 4.23), crosier(0.5, 4.23).kinks(0.5, -0.5))) {
                Estimate arl = arl(engine, rule.build(), shift);
                Declared.assertAgree(arl, Estimate.numerical(truth, 5e-10), engine.id());
                assertThat(arl.error().orElseThrow()).isLessThan(1e-5 * truth);
            }
        }
    }

    @Test
    void theSearchFindsKinksJumpsAndBendsButNothingInASmoothCurve() {
        assertThat(found(sum -> Math.max(0, sum) + (sum > 1.7 ? 0.1 : 0) - Math.pow(Math.min(0, sum + 2), 2)))
                .zipSatisfy(
                        List.of(-2.0, 0.0, 1.7),
                        (state, kink) -> assertThat(state).isCloseTo(kink, Offset.offset(1e-4)));
        assertThat(found(sum -> Math.log1p(Math.exp(sum)))).isEmpty();
    }

    private static List<Double> found(DoubleUnaryOperator carry) {
        CarryKinks kinks = CarryKinks.between(Recursion.of(carry, 1).build(), -4, 4, 1);
        assertThat(kinks.complete()).isTrue();
        return kinks.states();
    }

    @Test
    void markovCoversTheIntegralSolveWhereverTheKinksFall() {
        Random random = new Random(5);
        for (int i = 0; i < 6; i++) {
            double k = 0.1 + random.nextDouble();
            double limit = 2 + 3 * random.nextDouble();
            double shift = 2 * random.nextDouble();
            Declared.assertAgree(
                    arl(new MarkovEngine(), crosier(k, limit).build(), shift),
                    arl(new IntegralEngine(), crosier(k, limit).kinks(-k, k).build(), shift),
                    "case " + i);
        }
    }

    @Test
    void aStaircaseIsRefusedUntilItsStepsAreDeclared() {
        Recursion.Builder stairs =
                Recursion.of(sum -> Math.floor(8 * sum) / 16, 1).limits(Thresholds.reaching(-2, 2));
        for (ArlEngine engine : ENGINES) {
            assertThat(engine.refusal(Declared.request(stairs.build(), 0).build())
                            .orElseThrow())
                    .contains("cannot bound its error");
        }
        Recursion declared = stairs.kinks(
                        IntStream.range(-16, 16).mapToDouble(i -> i / 8.0).toArray())
                .build();
        Declared.assertAgree(arl(ENGINES.get(0), declared, 1), arl(ENGINES.get(1), declared, 1), "stairs");
    }
}
