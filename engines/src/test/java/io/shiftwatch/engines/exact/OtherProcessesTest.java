package io.shiftwatch.engines.exact;

import static io.shiftwatch.engines.exact.Declared.assertAgree;
import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.structure.CusumPair;
import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Structure;
import io.shiftwatch.api.structure.Thresholds;
import io.shiftwatch.engines.StandardPlugin;
import io.shiftwatch.engines.simulation.SimulationEngine;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Collocation and the chain for counts, against closed forms, finer solves and each other. */
class OtherProcessesTest {
    private static final EngineSettings DEFAULTS = EngineSettings.DEFAULTS;

    static ArlRequest.Builder request(Structure structure, String process) {
        String[] parts = (process + ":").split(":", -1);
        ProcessType type = new StandardPlugin()
                .processes().stream()
                        .filter(each -> each.id().equals(parts[0]))
                        .findFirst()
                        .orElseThrow();
        return ArlRequest.builder(Declared.chart(structure), type.spec(parts[1]));
    }

    static Recursion countEwma(double mean, double lambda, double limit, Sided sided) {
        double width = limit * Math.sqrt(mean * lambda / (2 - lambda));
        return Recursion.linear(1 - lambda, lambda, 0)
                .start(mean)
                .limits(Thresholds.reaching(
                        sided.watchesDown() ? mean - width : -Declared.INFINITY,
                        sided.watchesUp() ? mean + width : Declared.INFINITY))
                .build();
    }

    @Test
    void collocationCoversTheExponentialCusumsClosedForm() {
        // Vardeman and Ray (1985), "Average run lengths for CUSUM schemes when observations are exponentially
        // distributed": for h <= k the ARL is e^h (e^k + 1 - h) - 1. The standardised process has k less by 1.
        double k = 2;
        double h = 1.5;
        RunLength result = new IntegralEngine()
                .compute(
                        request(Declared.cusum(k - 1, h, 0).upper(), "exponential")
                                .build(),
                        DEFAULTS);
        assertAgree(result.arl(), Estimate.numerical(Math.exp(h) * (Math.exp(k) + 1 - h) - 1, 1e-13), "ARL");
    }

    @ParameterizedTest
    @CsvSource({"4,3", "0.3,2.5", "100,3"})
    void theCountChainCoversTheGeometricRunLength(double mean, double limit) {
        ArlRequest request = request(countEwma(mean, 1, limit, Sided.TWO).limits(), "poisson:mean=" + mean)
                .shift(0.5)
                .build();
        assertAgree(
                new MarkovEngine().compute(request, DEFAULTS).arl(),
                new ClosedFormEngine().compute(request, DEFAULTS).arl(),
                mean);
    }

    @Test
    void theCountChainKeepsFourDigits() {
        Estimate arl = new MarkovEngine()
                .compute(
                        request(countEwma(4, 0.1, 2.7, Sided.TWO), "poisson:mean=4")
                                .build(),
                        DEFAULTS)
                .arl();
        assertThat(arl.error().orElseThrow() / arl.value()).isLessThan(1e-4);
    }

    @Test
    void errorsCoverFinerSolves() {
        sweep(10);
    }

    @Test
    @Tag("slow")
    void errorsCoverManyFinerSolves() {
        sweep(300);
    }

    @Test
    @Tag("slow")
    void theCountChainsFirstErrorCoversAFarFinerChain() {
        Random random = new Random(3);
        for (int i = 0; i < 250; i++) {
            ArlRequest request = randomRequest(random, true);
            List<RecursionProblem> problems = RecursionProblem.of(
                    request, request.chart().structure(request.assumed()).orElseThrow());
            if (problems.size() == 1) {
                RunLengthMeasures finer = new RunLengthMeasures(
                        new CountScheme(problems, DEFAULTS).course(6).orElseThrow(), request, DEFAULTS);
                Estimate first = new MarkovEngine()
                        .compute(
                                request,
                                EngineSettings.builder().tolerance(0.01).build())
                        .arl();
                assertAgree(first, Estimate.numerical(finer.values[RunLengthMeasures.ARL], 0), "case " + i);
            }
        }
    }

    private static void sweep(int cases) {
        Random random = new Random(cases);
        for (int i = 0; i < cases; i++) {
            ArlRequest request = randomRequest(random, i % 2 == 0);
            ArlEngine engine = i % 2 == 0 ? new MarkovEngine() : new IntegralEngine();
            RunLength loose = engine.compute(
                    request,
                    EngineSettings.builder()
                            .tolerance(random.nextBoolean() ? 1e-2 : 1e-3)
                            .build());
            RunLength fine = engine.compute(request, DEFAULTS);
            if (fine.arl().isKnown()) {
                assertAgree(loose.arl(), fine.arl(), "case " + i);
            } else {
                assertThat(fine.warnings()).as("case " + i).isNotEmpty();
            }
        }
    }

    static ArlRequest randomRequest(Random random, boolean counts) {
        double lambda = 0.08 + 0.7 * random.nextDouble() * random.nextDouble();
        double limit = 2 + random.nextDouble();
        double shift = random.nextBoolean() ? 0 : 1.5 * random.nextDouble();
        Sided sided = random.nextInt(3) == 0 ? Sided.UPPER : Sided.TWO;
        boolean cusum = random.nextInt(4) == 0;
        if (counts) {
            double mean = Math.exp(4 * random.nextDouble() - 1);
            Structure structure = cusum
                    ? CusumPair.of(mean, Math.sqrt(mean), 0.5, limit + 1, 0)
                    : countEwma(mean, lambda, limit, sided);
            return request(structure, "poisson:mean=" + mean).shift(shift).build();
        }
        List<String> processes = List.of(
                "exponential",
                "uniform",
                "triangular",
                "gamma:shape=0.6",
                "gamma:shape=2.5",
                "t:df=4",
                "normal-mixture:weights=0.9/0.1,means=0/2,sds=1/2");
        return request(
                        cusum ? Declared.cusum(0.5, limit + 1, 0) : Declared.ewma(lambda, limit, sided, false),
                        processes.get(random.nextInt(processes.size())))
                .shift(shift)
                .build();
    }

    @ParameterizedTest
    @CsvSource({"1,0", "12,0", "12,1"})
    void aLateChangeAgreesAcrossEngines(int changeAt, int counts) {
        Structure structure = counts == 1 ? CusumPair.of(4, 2, 0.5, 3, 1) : Declared.ewma(0.3, 2.5, Sided.TWO, true);
        ArlRequest request = request(structure, counts == 1 ? "poisson:mean=4" : "normal")
                .shift(0.7)
                .changeAt(changeAt)
                .build();
        RunLength markov = new MarkovEngine()
                .compute(request, EngineSettings.builder().tolerance(1e-3).build());
        assertAgree(
                markov.arl(), new SimulationEngine().compute(request, DEFAULTS).arl(), "simulation");
        if (counts == 0) {
            assertAgree(
                    markov.arl(),
                    new IntegralEngine().compute(request, DEFAULTS).arl(),
                    "integral");
        }
    }

    @Test
    void aVeryLateChangeIsTheSteadyState() {
        ArlRequest.Builder request =
                request(Declared.ewma(0.2, 3, Sided.TWO, true), "normal").shift(1);
        assertAgree(
                new IntegralEngine()
                        .compute(request.changeAt(1_000_000).build(), DEFAULTS)
                        .arl(),
                new IntegralEngine()
                        .compute(request.changeAt(1).steadyState(true).build(), DEFAULTS)
                        .arl(),
                "ARL");
    }
}
