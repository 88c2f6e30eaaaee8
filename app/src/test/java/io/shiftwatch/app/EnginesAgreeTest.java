package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.host.Shiftwatch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Wherever two true engines support a chart on a process, they agree within their errors. */
class EnginesAgreeTest {
    private static final Shiftwatch HOST = Outcome.HOST;
    private static final EngineSettings QUICK =
            EngineSettings.builder().runs(4000).tolerance(2e-3).build();

    private static final List<String> CHARTS = List.of(
            "shewhart:limit=1.7",
            "ewma:lambda=0.3,limit=2.3",
            "ewma:lambda=0.4,limit=2,limits=exact,sided=upper",
            "ewma:lambda=0.4,limit=2.3,head-start=0.5",
            "cusum:limit=3.1,head-start=0.5",
            "cusum:limit=2.1,sided=upper",
            "shewhart-ewma:lambda=0.3,limit=2.4,shewhart-limit=2.6",
            "multi-ewma:lambdas=0.3,limit=2.3",
            "modified-ewma:lambda=0.3,k=0.2,limit=1.9");
    private static final List<String> PROCESSES = List.of(
            "normal",
            "poisson:mean=4",
            "exponential",
            "uniform",
            "triangular",
            "gamma:shape=2",
            "t:df=8",
            "normal-mixture:weights=0.8/0.2,means=0/1,sds=1/2");
    private static final List<String> COUNT_CHARTS = List.of(
            "poisson-ewma:lambda=0.2,limit=2.4,limits=exact",
            "poisson-ewma:lambda=0.5,upper=6,lower=2",
            "poisson-gwma:q=0.7,w=1,limit=2.3",
            "poisson-gwma-recursive:q=0.5,w=0.5,upper=10");

    /** Every chart on normal data and counts, and each other process once. */
    static Stream<String> someCases() {
        return Stream.of(
                        CHARTS.stream().map(chart -> chart + " normal"),
                        Stream.concat(CHARTS.stream().limit(7), COUNT_CHARTS.stream())
                                .map(chart -> chart + " poisson:mean=4"),
                        IntStream.range(2, PROCESSES.size())
                                .mapToObj(i -> CHARTS.get(i % 2 == 0 ? 1 : 4) + " " + PROCESSES.get(i)))
                .flatMap(cases -> cases);
    }

    static Stream<String> allCases() {
        return CHARTS.stream().flatMap(chart -> PROCESSES.stream().map(process -> chart + " " + process));
    }

    @ParameterizedTest
    @MethodSource("someCases")
    void afterAShift(String chartAndProcess) {
        assertThat(agreeing(request(chartAndProcess).shift(0.5).build())).isGreaterThan(1);
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("allCases")
    void inControlAfterALateChangeAndInSteadyState(String chartAndProcess) {
        assumeTrue(agreeing(request(chartAndProcess).build()) > 1, "only simulation supports it");
        agreeing(request(chartAndProcess).shift(1).changeAt(8).build());
        agreeing(request(chartAndProcess).shift(1).steadyState(true).build());
    }

    private static ArlRequest.Builder request(String chartAndProcess) {
        String[] specs = chartAndProcess.split(" ");
        return ArlRequest.builder(HOST.chart(specs[0]), HOST.process(specs[1])).within(10);
    }

    /** Asserts that the engines that support the request agree, and returns how many they are. */
    private static int agreeing(ArlRequest request) {
        List<RunLength> results = new ArrayList<>();
        for (var entry : HOST.catalog().engines()) {
            ArlEngine engine = entry.item();
            if (engine.kind() != ArlEngine.Kind.PUBLISHED
                    && engine.refusal(request).isEmpty()) {
                RunLength result = HOST.arl(request, engine.id(), QUICK);
                for (RunLength other : results) {
                    String pair = result.engine() + " against " + other.engine();
                    assertAgree(result.arl(), other.arl(), "ARL, " + pair);
                    assertAgree(result.sd().orElseThrow(), other.sd().orElseThrow(), "SD, " + pair);
                    assertAgree(
                            result.alarmProbability().orElseThrow(),
                            other.alarmProbability().orElseThrow(),
                            "probability, " + pair);
                }
                results.add(result);
            }
        }
        return results.size();
    }

    private static void assertAgree(Estimate a, Estimate b, String what) {
        assertThat(a.value()).as("%s: %s and %s", what, a, b).isCloseTo(b.value(), within(allowance(a) + allowance(b)));
    }

    private static double allowance(Estimate estimate) {
        return estimate.error().orElseThrow() * (estimate.errorKind() == ErrorKind.STANDARD_ERROR ? 4 : 1);
    }
}
