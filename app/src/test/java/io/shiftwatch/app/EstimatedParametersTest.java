package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.engines.monitor.ArlRange;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.host.Shiftwatch;
import java.io.IOException;
import java.util.SplittableRandom;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EstimatedParametersTest {
    private static final Shiftwatch HOST = Outcome.HOST;

    private static JsonNode arl(String flags) throws IOException {
        return Outcome.of("arl " + flags + " --format json").json().at("/results/0");
    }

    @Test
    void oneBaselinesErrorsMoveAShewhartChartsLimits() throws IOException {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double expected = 1 / (normal.survivalProbability(0.2 + 2.7 - 1) + normal.cumulativeProbability(0.2 - 2.7 - 1));
        assertThat(arl("--chart shewhart:limit=3 --shift 1 --mean-error 0.2 --sd-ratio 0.9")
                        .get("arl")
                        .asDouble())
                .isCloseTo(expected, withinPercentage(1e-8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--chart shewhart:limit=2 --baseline 10 --subgroup-size 4 --sigma range",
                "--chart shewhart:limit=2 --process poisson:mean=3 --baseline 20"
            })
    void quadratureAgreesWithDrawingABaselineForEachRun(String flags) throws IOException {
        agree(flags, 15_000);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "--chart shewhart:limit=2 --baseline 40",
                "--chart shewhart:limit=2 --baseline 10 --subgroup-size 4 --sigma range",
                "--chart cusum:k=0.5,limit=3 --baseline 30 --subgroup-size 3 --sigma sd --shift 0.5",
                "--chart shewhart:limit=2 --process poisson:mean=3 --baseline 20"
            })
    void theyAgreeMoreCloselyAndForMoreCharts(String flags) throws IOException {
        agree(flags, 40_000);
    }

    private static void agree(String flags, int runs) throws IOException {
        JsonNode exact = arl(flags);
        JsonNode simulated = arl(flags + " --engine simulation --runs " + runs);
        double error =
                Math.hypot(exact.get("error").asDouble(), simulated.get("error").asDouble());
        assertThat(exact.get("engine").asText()).isNotEqualTo("simulation");
        assertThat(error).isLessThan(0.02 * exact.get("arl").asDouble());
        assertThat(simulated.get("arl").asDouble()).isCloseTo(exact.get("arl").asDouble(), within(4 * error));
    }

    /** For a Shewhart chart and a chi with v degrees, the average is finite only if (limit / c4)^2 is below v. */
    @ParameterizedTest
    @CsvSource({
        "shewhart:limit=3 --baseline 9 --sigma sd,true",
        "shewhart:limit=3 --baseline 15 --sigma sd,false",
        "shewhart:limit=3 --baseline 25,true",
        "'ewma:lambda=0.1,limit=2.5,sided=upper --baseline 15 --subgroup-size 50 --shift 3',true"
    })
    void anInfiniteAverageIsCalledSo(String flags, boolean infinite) throws IOException {
        JsonNode answer = arl("--chart " + flags);
        assertThat(answer.get("arl").isNull()).isEqualTo(infinite);
        assertThat(answer.get("warnings").toString().contains("is infinite")).isEqualTo(infinite);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "design --arl0 370 --guarantee 0.9|Add --baseline",
                "design --arl0 370 --baseline 20 --guarantee 90|The guarantee",
                "arl --chart ewma:limit=3 --baseline 20 --sd-ratio 2|one or the other",
                "arl --chart ewma:limit=3 --baseline 20 --sigma pooled|needs subgroups",
                "arl --chart ewma:limit=3 --sd-ratio 0|The sd ratio",
                "design --arl0 370 --process poisson:mean=4 --baseline 20 --subgroup-size 2|no subgroups"
            })
    void badInputNamesItsCause(String command, String cause) {
        Outcome outcome = Outcome.of(command);
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource({"shewhart,normal,25,1,MOVING_RANGE", "ewma,normal,20,5,POOLED"})
    void aGuaranteeAndTheStatedRangeHoldForTheirShareOfBaselines(
            String chart, String process, int m, int n, Sigma sigma) {
        check(
                MonitorSettings.of(HOST.chart(chart), HOST.process(process))
                        .withBaseline(m)
                        .withSigma(sigma),
                n,
                Shiftwatch.AUTO,
                500,
                0);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "ewma,normal,25,1,MOVING_RANGE,auto,0",
        "cusum,normal,20,5,POOLED,auto,0",
        "shewhart,normal,10,1,MOVING_RANGE,auto,0",
        "shewhart,normal,20,25,RANGE,auto,0",
        "shewhart,exponential,50,1,SD,auto,0.01",
        "ewma,normal,50,5,POOLED,simulation,0.02"
    })
    void theyHoldMoreClosely(String chart, String process, int m, int n, Sigma sigma, String engine, double slack) {
        check(
                MonitorSettings.of(HOST.chart(chart), HOST.process(process))
                        .withBaseline(m)
                        .withSigma(sigma),
                n,
                engine,
                10_000,
                slack);
    }

    /** Lets monitors estimate from simulated baselines, and computes each one's true ARL. */
    private static void check(MonitorSettings settings, int n, String engine, int baselines, double slack) {
        Sampler data = settings.process().create().sampler(new SplittableRandom(7));
        MonitorPlan guaranteed = learn(HOST.plan(settings.withGuarantee(0.9), engine, HOST.settings()), data, n)
                .plan();
        ArlRange range = guaranteed.trueArl().orElseThrow();
        // The limit depends on the baseline's size alone, so it is designed once.
        MonitorPlan plan = HOST.plan(MonitorSettings.of(guaranteed.chart(), settings.process())
                .withBaseline(settings.baseline().orElseThrow())
                .withSigma(settings.sigma().orElseThrow()));
        EngineSettings quick = HOST.settings().toBuilder().tolerance(1e-3).build();
        double reached = 0;
        double inside = 0;
        for (int i = 0; i < baselines; i++) {
            InControl estimates = learn(plan, data, n).baseline().orElseThrow().inControl();
            InControl ofSample = InControl.of(estimates.mean() * Math.sqrt(n), estimates.sd());
            Estimate truth = HOST.arl(
                            ArlRequest.builder(plan.chart(), settings.process())
                                    .assumed(ofSample)
                                    .build(),
                            Shiftwatch.AUTO,
                            quick)
                    .arl();
            double arl = truth.isKnown() ? truth.value() : Double.POSITIVE_INFINITY;
            reached += arl >= 370 ? 1 : 0;
            inside += arl >= range.low().value()
                            && (!range.high().isKnown() || arl <= range.high().value())
                    ? 1
                    : 0;
        }
        double allowed = 4 * Math.sqrt(0.09 / baselines) + slack;
        assertThat(reached / baselines).isCloseTo(0.9, within(allowed));
        assertThat(inside / baselines).isCloseTo(range.high().isKnown() ? 0.9 : 0.95, within(allowed));
    }

    private static Monitor learn(MonitorPlan plan, Sampler data, int n) {
        Monitor monitor = plan.start();
        double[] values = new double[n];
        while (monitor.baseline().isEmpty()) {
            data.fill(values, 0, n, 0);
            monitor.updateSubgroup(null, values, n);
        }
        return monitor;
    }
}
