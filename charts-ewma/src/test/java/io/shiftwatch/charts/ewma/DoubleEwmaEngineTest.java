package io.shiftwatch.charts.ewma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.engines.exact.IntegralEngine;
import io.shiftwatch.testkit.EngineContract;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The contract checks the engine against simulation. These tests check its digits. */
class DoubleEwmaEngineTest extends EngineContract {
    @Override
    protected ArlEngine engine() {
        return new DoubleEwmaEngine();
    }

    @Override
    protected List<ArlRequest> examples() {
        return List.of(
                request("lambdas=0.3/0.5,limit=2", 0).build(),
                request("lambdas=0.3/0.5,limit=2.4,limits=exact", 1).build(),
                request("lambdas=0.5/0.5,limit=2,sided=lower", -0.5).build(),
                request("lambdas=0.3/0.3,limit=2.5", 1).steadyState(true).build());
    }

    private static ArlRequest.Builder request(String chart, double shift) {
        return ArlRequest.builder(MultiEwma.TYPE.spec(chart), process("normal")).shift(shift);
    }

    private static void assertAgree(Estimate one, Estimate other, Object what) {
        assertThat(one.value())
                .as("%s", what)
                .isCloseTo(
                        other.value(),
                        within(one.error().orElseThrow() + other.error().orElseThrow()));
    }

    /** The values are from a dense solve of the backward equation in numpy, on 44 and on 52 nodes each way. */
    @ParameterizedTest
    @CsvSource({
        "0.2/0.4,2.44,0,207.3956533036",
        "0.4/0.2,2.44,1,8.453527696383",
        "0.3/0.3,2.5,0.5,27.10664722238",
        "0.5/0.9,3,0,410.583385828"
    })
    void theErrorCoversADenseSolve(String lambdas, double limit, double shift, double truth) {
        RunLength result = engine().compute(
                        request("lambdas=" + lambdas + ",limit=" + limit, shift).build(), EngineSettings.DEFAULTS);
        assertAgree(result.arl(), Estimate.numerical(truth, 1e-12 * truth), lambdas);
        assertThat(result.arl().error().orElseThrow()).isLessThan(1e-9 * truth);
    }

    @ParameterizedTest
    @CsvSource({"fixed,two,0", "exact,two,1", "exact,upper,0.5"})
    void aSecondWeightNear1GivesTheEwmasWholeDistribution(String limits, String sided, double shift) {
        String rest = ",limit=2.7,limits=" + limits + ",sided=" + sided;
        ArlRequest.Builder question = request("lambdas=0.25/0.9999999999999" + rest, shift)
                .changeAt(3)
                .quantiles(List.of(0.1, 0.9))
                .within(40);
        RunLength result = engine().compute(question.build(), EngineSettings.DEFAULTS);
        RunLength single = new IntegralEngine()
                .compute(question.chart(Ewma.TYPE.spec("lambda=0.25" + rest)).build(), EngineSettings.DEFAULTS);
        assertAllAgree(result, single, rest);
    }

    private static void assertAllAgree(RunLength one, RunLength other, Object what) {
        assertAgree(one.arl(), other.arl(), what);
        assertAgree(one.sd().orElseThrow(), other.sd().orElseThrow(), what + " sd");
        assertAgree(
                one.alarmProbability().orElseThrow(), other.alarmProbability().orElseThrow(), what + " probability");
        other.quantiles().forEach((p, samples) -> assertAgree(one.quantiles().get(p), samples, what + " quantile"));
    }

    @Test
    void aChartThatNeverSignalsGetsABound() {
        Estimate arl = engine().compute(
                        request("lambdas=0.5/0.5,limit=3,sided=upper", -3).build(), EngineSettings.DEFAULTS)
                .arl();
        assertThat(arl.atLeast()).hasValue(1e10);
    }

    @Test
    @Tag("slow")
    void aLooseSolveCoversAFineOne() {
        Random random = new Random(7);
        for (int i = 0; i < 200; i++) {
            String chart = "lambdas=" + (0.12 + 0.85 * random.nextDouble()) + "/" + (0.12 + 0.85 * random.nextDouble())
                    + ",limit=" + (1 + 3 * random.nextDouble()) + ",limits="
                    + (random.nextInt(3) == 0 ? "exact" : "fixed")
                    + ",sided=" + (random.nextInt(3) == 0 ? "upper" : "two");
            ArlRequest request = request(chart, random.nextBoolean() ? 0 : 4 * random.nextDouble())
                    .steadyState(random.nextInt(4) == 0)
                    .quantiles(List.of(0.5))
                    .within(1 + random.nextInt(300))
                    .build();
            EngineSettings loose = EngineSettings.builder()
                    .tolerance(Math.pow(10, -2 - random.nextInt(7)))
                    .build();
            assertAllAgree(
                    engine().compute(request, loose),
                    engine().compute(
                                    request,
                                    EngineSettings.builder().tolerance(1e-10).build()),
                    i + " " + chart);
        }
    }
}
