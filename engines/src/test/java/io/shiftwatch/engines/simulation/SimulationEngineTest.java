package io.shiftwatch.engines.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Progress;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.process.Gaussian;
import io.shiftwatch.engines.process.NormalProcess;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SimulationEngineTest {
    private static final SimulationEngine ENGINE = new SimulationEngine();
    private static final Gaussian NORMAL = new Gaussian(0, 1);
    private static final EngineSettings SETTINGS = runs(20_000).build();

    private static EngineSettings.Builder runs(int count) {
        return EngineSettings.builder().runs(count);
    }

    private static ArlRequest.Builder request(Spec<Chart> chart, double limit) {
        return ArlRequest.builder(chart.with("limit", limit), NormalProcess.TYPE.spec());
    }

    private static Design design(Spec<Chart> chart, double target, EngineSettings settings) {
        return ENGINE.design(DesignRequest.of(chart, NormalProcess.TYPE.spec(), target), settings)
                .orElseThrow();
    }

    private static void assertCovers(Estimate estimate, double truth) {
        assertThat(estimate.value())
                .isCloseTo(truth, within(4 * estimate.error().orElseThrow()));
    }

    @Test
    void everyMeasureMatchesTheGeometricDistribution() {
        ArlRequest request = request(Fakes.threshold(), 1.25)
                .shift(0.5)
                .assumed(InControl.of(0.25, 2))
                .quantiles(List.of(0.5, 0.9, 0.999999))
                .within(30)
                .build();
        double p = NORMAL.survival(2.25);
        RunLength result = ENGINE.compute(request, SETTINGS);
        assertCovers(result.arl(), 1 / p);
        assertThat(result.arl().error().orElseThrow()).isCloseTo(1 / p / Math.sqrt(20_000), withinPercentage(5));
        assertCovers(result.sd().orElseThrow(), Math.sqrt(1 - p) / p);
        assertThat(result.sd().orElseThrow().error().orElseThrow()).isCloseTo(0.01 / p, withinPercentage(20));
        assertCovers(result.quantiles().get(0.5), Math.ceil(Math.log(0.5) / Math.log1p(-p)));
        assertCovers(result.quantiles().get(0.9), Math.ceil(Math.log(0.1) / Math.log1p(-p)));
        assertThat(result.quantiles().get(0.999999).isKnown()).isFalse();
        assertCovers(result.alarmProbability().orElseThrow(), 1 - Math.pow(1 - p, 30));
    }

    @Test
    void steadyStateForgetsTheStart() {
        Spec<Chart> blindAtFirst = Fakes.chart((previous, sample, x) -> sample <= 5 ? 0 : x);
        ArlRequest.Builder request = request(blindAtFirst, 2).shift(2);
        assertCovers(ENGINE.compute(request.build(), SETTINGS).arl(), 7);
        RunLength steady = ENGINE.compute(request.steadyState(true).build(), SETTINGS);
        assertCovers(steady.arl(), 2);
        assertThat(steady.warnings()).singleElement().asString().contains("discarded");
    }

    @Test
    void aDependentSeriesIsRestartedAndCarriedThroughTheShift() {
        ArlRequest.Builder request = ArlRequest.builder(Fakes.threshold().with("limit", 21), Fakes.clock());
        assertThat(ENGINE.compute(request.build(), SETTINGS).arl().value()).isEqualTo(21);
        // The warm-up is 20 samples, so the shifted series goes 18, 19, 20, 21.
        ArlRequest steady = request.shift(-3).steadyState(true).build();
        assertThat(ENGINE.compute(steady, SETTINGS).arl().value()).isEqualTo(4);
    }

    @Test
    void threadsAndExecutorsDoNotChangeTheResult() throws Exception {
        ArlRequest request = request(Fakes.threshold(), 1.5).build();
        Estimate alone =
                ENGINE.compute(request, runs(20_000).threads(1).build()).arl();
        assertThat(ENGINE.compute(request, runs(20_000).threads(7).build()).arl())
                .isEqualTo(alone);
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(t -> t.getName().startsWith("shiftwatch-simulation"));
        assertThat(ENGINE.compute(request, runs(20_000).seed(2).build()).arl()).isNotEqualTo(alone);
        ExecutorService single = Executors.newSingleThreadExecutor();
        try {
            EngineSettings onIt = runs(20_000).threads(4).executor(single).build();
            assertThat(single.submit(() -> ENGINE.compute(request, onIt).arl()).get(60, TimeUnit.SECONDS))
                    .isEqualTo(alone);
        } finally {
            single.shutdownNow();
        }
    }

    @Test
    void progressEndsCompleteAndWorkCanBeCancelled() {
        ArlRequest request = request(Fakes.threshold(), 1).build();
        AtomicLong reported = new AtomicLong();
        Progress progress = (task, done, total) -> reported.set(done);
        ENGINE.compute(request, runs(2500).progress(progress).build());
        assertThat(reported).hasValue(2500);
        EngineSettings endless = runs(1_000_000_000)
                .threads(3)
                .progress(progress)
                .cancelWhen(() -> reported.get() > 5000)
                .build();
        assertThatThrownBy(() -> ENGINE.compute(request, endless)).hasMessageContaining("cancelled");
    }

    @Test
    void aChartsFailureReachesTheCaller() {
        Spec<Chart> faulty = Fakes.chart((previous, sample, x) -> {
            if (x < -4) {
                throw new IllegalStateException("fault");
            }
            return x;
        });
        assertThatThrownBy(() -> ENGINE.compute(request(faulty, 1.5).build(), SETTINGS))
                .hasMessage("fault");
    }

    @Test
    void runsThatWouldTakeHoursAreAnnouncedBeforeTheyStart() {
        List<String> notices = new ArrayList<>();
        EngineSettings.Builder settings = EngineSettings.builder().threads(2).progress(new Progress() {
            @Override
            public void report(String task, long done, long total) {}

            @Override
            public void notice(String sentence) {
                notices.add(sentence);
            }
        });
        SampleBudget.runs(settings.runs(1_000_000).build(), 370);
        assertThat(notices).isEmpty();
        SampleBudget.runs(settings.runs(1_000_000_000).build(), 370);
        assertThat(notices).singleElement().asString().contains("1000000000 runs", "15 minutes to 10 hours");
    }

    @Test
    void aCapOnTheRunsNeverAsksForMoreThanUsual() {
        EngineSettings capped = EngineSettings.builder().runsAtMost(10_000).build();
        assertThat(SampleBudget.runs(capped, 370)).isEqualTo(10_000);
        assertThat(SampleBudget.runs(capped, 200_000)).isEqualTo(500);
        assertThat(SampleBudget.runs(capped.toBuilder().runs(10_000).build(), 200_000))
                .isEqualTo(10_000);
    }

    @Test
    void runsThatNeverEndGiveABound() {
        RunLength result =
                ENGINE.compute(request(Fakes.threshold(), 30).within(10).build(), SETTINGS);
        assertThat(result.arl().isKnown()).isFalse();
        assertThat(result.arl().atLeast().orElseThrow()).isGreaterThan(1e5);
        assertThat(result.alarmProbability().orElseThrow().value()).isZero();
        assertThat(result.warnings()).singleElement().asString().contains("too long");
    }

    @Test
    @Tag("slow")
    void aFewRunsThatNeverEndGiveNoTruncatedMean() {
        Spec<Chart> sticks = Fakes.chart((previous, sample, x) -> previous < -3.8 ? previous : x);
        RunLength result =
                ENGINE.compute(request(sticks, 0.1).build(), runs(200_000).build());
        assertThat(result.arl().isKnown()).isFalse();
        assertThat(result.arl().atLeast().orElseThrow()).isGreaterThan(1);
    }

    @Test
    void longRunLengthsKeepFifteenBinaryDigitsInAQuantile() {
        for (int length : new int[] {1, 32_767, 32_768, 65_537, 49_999_999}) {
            RunLengthHistogram histogram = new RunLengthHistogram();
            IntStream.range(0, 100).forEach(i -> histogram.add(length));
            assertThat(histogram.quantile(0.5).value()).isCloseTo(length, within((double) (length >> 15)));
        }
    }

    @Test
    void designedLimitsScatterAsTheirErrorsSay() {
        double truth = 1.6448536269514722;
        double squares = 0;
        for (int seed = 0; seed < 40; seed++) {
            Estimate limit = design(
                            Fakes.threshold(),
                            20,
                            runs(seed % 2 == 0 ? 400 : 3000).seed(seed).build())
                    .limit();
            squares += Math.pow((limit.value() - truth) / limit.error().orElseThrow(), 2);
        }
        assertThat(Math.sqrt(squares / 40)).isBetween(0.65, 1.4);
    }

    @Test
    void designCostsLessThanTwoArlsAndIgnoresThreads() {
        long[] samples = {0};
        Spec<Chart> counting = Fakes.chart((previous, sample, x) -> {
            samples[0]++;
            return x;
        });
        Design design = design(counting, 100, runs(20_000).threads(1).build());
        assertThat(samples[0]).isLessThan(2 * 100 * 20_000);
        assertCovers(design.limit(), 2.3263478740408408);
        assertThat(design.warnings()).isEmpty();
        assertThat(design(Fakes.threshold(), 100, runs(20_000).threads(5).build())
                        .limit())
                .isEqualTo(design.limit());
    }

    @Test
    void designTakesTheSafeSideOfAJump() {
        Design design = design(Fakes.chart((previous, sample, x) -> Math.floor(x)), 20, SETTINGS);
        assertThat(design.limit().value()).isEqualTo(1.0001);
        assertCovers(design.inControl().arl(), 1 / NORMAL.survival(2));
        assertThat(design.warnings()).singleElement().asString().contains("jumps");
    }

    @Test
    void designRefusesWhatItCannotReach() {
        assertThatThrownBy(() -> design(Fakes.threshold(), 1.5, SETTINGS)).hasMessageContaining("smallest limit");
        assertThatThrownBy(() -> design(Fakes.threshold(), 1e9, SETTINGS)).hasMessageContaining("too long");
        assertThatThrownBy(() -> design(Fakes.chart((previous, sample, x) -> Math.min(x, 1)), 50, SETTINGS))
                .hasMessageContaining("leaps");
        DesignRequest tuned = DesignRequest.of(Fakes.threshold(), NormalProcess.TYPE.spec(), 20)
                .optimizedFor(1);
        assertThat(ENGINE.design(tuned, SETTINGS)).isEmpty();
    }
}
