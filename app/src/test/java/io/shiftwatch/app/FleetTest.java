package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.Design;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.engines.monitor.AfterAlarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorSettings;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Many monitors of one plan: their common budget, and the designs that they share. */
class FleetTest {
    private final AtomicInteger designs = new AtomicInteger();

    private static MonitorSettings settings(String chart, String process) {
        return MonitorSettings.of(Outcome.HOST.chart(chart), Outcome.HOST.process(process));
    }

    /** Counts designs, and answers with a limit that is quick to find and differs from one design to the next. */
    private MonitorPlan counting(MonitorSettings settings) {
        return MonitorPlan.of(
                settings,
                request -> {
                    double limit = 3 + designs.incrementAndGet();
                    return Design.of(
                            request.at(limit).chartSpec(),
                            Estimate.numerical(limit, 0),
                            RunLength.builder("fake", Estimate.numerical(request.arl0(), 0))
                                    .build());
                },
                Outcome.HOST::arl);
    }

    private static Monitor afterSubgroups(MonitorPlan plan, int key, int size) {
        Monitor monitor = plan.start();
        Random random = new Random(key);
        for (int i = 0; i < 6; i++) {
            monitor.updateSubgroup(null, random.doubles(size, key, 2 * key + 1).toArray(), size);
        }
        return monitor;
    }

    private static Monitor afterCounts(MonitorPlan plan, int... counts) {
        Monitor monitor = plan.start();
        Arrays.stream(counts).forEach(monitor::update);
        return monitor;
    }

    private static int falseAlarms(MonitorPlan plan, int streams, int rounds) {
        SplittableRandom random = new SplittableRandom(7);
        int alarms = 0;
        for (int stream = 0; stream < streams; stream++) {
            Monitor monitor = plan.start();
            while (monitor.charted() < rounds) {
                alarms += monitor.update(random.nextGaussian()).isPresent() ? 1 : 0;
            }
        }
        return alarms;
    }

    @Test
    void aFleetThatRestartsKeepsItsBudgetAndOneThatEstimatesSpendsMore() {
        MonitorSettings restarting = settings("ewma:lambda=0.1", "normal")
                .withFleetArl0(2, 100)
                .withKnown(0, 1)
                .withAfterAlarm(AfterAlarm.RESTART);
        MonitorPlan plan = Outcome.HOST.plan(restarting);

        assertThat(plan.expectedFalseAlarms(100 * 2000).value()).isCloseTo(1000, within(0.01));
        // The count is nearly Poisson, so three standard deviations are 95.
        assertThat(falseAlarms(plan, 100, 2000)).isCloseTo(1000, within(95));
        MonitorPlan estimating = Outcome.HOST.plan(restarting.withBaseline(50));
        assertThat(falseAlarms(estimating, 100, 500)).isGreaterThan(250 + 48);
        assertThat(estimating.warnings()).singleElement().asString().contains("overspend");
    }

    @Tag("slow")
    @Test
    void underAStricterBudgetOneThatContinuesSpendsMoreToo() {
        MonitorSettings fleet =
                settings("ewma:lambda=0.1", "normal").withFleetArl0(20, 100).withKnown(0, 1);
        MonitorSettings restarting = fleet.withAfterAlarm(AfterAlarm.RESTART);
        MonitorPlan plan = Outcome.HOST.plan(restarting);
        assertThat(plan.expectedFalseAlarms(100 * 20_000).value()).isCloseTo(1000, within(0.01));
        assertThat(plan.warnings()).isEmpty();
        // The count is nearly Poisson, so three standard deviations are 95.
        assertThat(falseAlarms(plan, 100, 20_000)).isCloseTo(1000, within(95));
        assertThat(falseAlarms(Outcome.HOST.plan(fleet), 100, 20_000)).isBetween(1095, 1600);

        MonitorPlan estimating = Outcome.HOST.plan(restarting.withBaseline(50));
        assertThat(falseAlarms(estimating, 100, 2000)).isGreaterThan(300);
        assertThat(estimating.warnings()).singleElement().asString().contains("overspend");
    }

    @Test
    void aGivenLimitHasAnExpectationToo() {
        MonitorPlan plan =
                Outcome.HOST.plan(settings("shewhart:limit=3", "normal").withKnown(0, 1));
        assertThat(plan.expectedFalseAlarms(1_000_000).value()).isCloseTo(2699.796, within(0.001));
    }

    @Test
    void aBudgetOutOfReachIsRefusedInItsOwnTerms() {
        MonitorSettings glr = settings("glr", "normal").withKnown(0, 1);
        assertThatThrownBy(() -> Outcome.HOST.plan(glr.withFleetArl0(1000, 5000)))
                .hasMessageContainingAll("1000 rounds of 5000 streams", "too long to simulate");
        assertThatThrownBy(() -> glr.withFleetArl0(1000, 0)).hasMessageContaining("number of streams");
        assertThat(glr.withFleetArl0(1000, 5).withArl0(500).fleetArl0()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"normal, false, 1", "normal, true, 3", "exponential, false, 3", "exponential, true, 3"})
    void threadsShareOneDesignForEachSubgroupSizeThatMatters(String process, boolean guaranteed, int expected) {
        MonitorSettings settings = settings("ewma", process).withBaseline(5).withLateDesign();
        MonitorPlan plan = counting(guaranteed ? settings.withGuarantee(0.9) : settings);
        assertThat(IntStream.range(0, 90)
                        .parallel()
                        .mapToObj(key ->
                                afterSubgroups(plan, key, 2 + key % 3).plan().chart())
                        .distinct())
                .hasSize(expected);
        assertThat(designs).hasValue(expected);
    }

    @Test
    void countsShareADesignOnlyWhereTheirMeansAreEqual() {
        MonitorPlan plan = counting(settings("ewma", "poisson").withBaseline(3));
        for (int key = 0; key < 100; key++) {
            afterCounts(plan, 1 + key % 7, key % 2, 1 - key % 2);
        }
        assertThat(designs).hasValue(7);
    }

    @Test
    void resumedStreamsShareTheirSavedDesign() {
        MonitorSettings settings = settings("ewma", "poisson").withBaseline(2);
        MonitorPlan before = counting(settings);
        MonitorPlan after = counting(settings);
        List<Design> resumed = Stream.of(
                        afterCounts(before, 1, 3), afterCounts(before, 2, 2), afterCounts(before, 2, 3))
                .map(monitor -> after.resume(monitor.save()).plan().design().orElseThrow())
                .toList();
        assertThat(resumed.get(0)).isSameAs(resumed.get(1)).isNotSameAs(resumed.get(2));
        assertThat(designs).hasValue(2);
    }
}
