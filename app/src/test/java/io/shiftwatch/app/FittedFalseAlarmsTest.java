package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.monitor.AfterAlarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.host.Shiftwatch;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The true in-control ARL of a monitor whose process is fitted, found by restarting it after each false alarm. */
class FittedFalseAlarmsTest {
    private static final double TARGET = 370;

    private static MonitorPlan plan(String process, int baseline, List<String> exogenous) {
        return Outcome.HOST.plan(
                MonitorSettings.of(Outcome.HOST.chart("ewma"), Outcome.HOST.process(process))
                        .withBaseline(baseline)
                        .withExogenous(exogenous)
                        .withAfterAlarm(AfterAlarm.RESTART),
                Shiftwatch.AUTO,
                Outcome.HOST.settings().toBuilder().runs(4000).build());
    }

    /** Feeds {@link MaxRows}, less the variables' effect unless the plan takes them. */
    private static double trueArl(MonitorPlan plan, long seed, boolean skewed, int samples) {
        MaxRows rows = new MaxRows(seed, skewed);
        Monitor monitor = plan.start();
        boolean exogenous = !plan.settings().exogenous().isEmpty();
        int alarms = 0;
        while (monitor.charted() < samples) {
            double y = rows.next();
            Optional<?> alarm = exogenous
                    ? monitor.updateExogenous(null, y, rows.x)
                    : monitor.update(y - 2 * rows.x[0] + rows.x[1]);
            alarms += alarm.isPresent() || monitor.signal() != Signal.NONE ? 1 : 0;
        }
        return (double) samples / alarms;
    }

    private static double resampledArl(MonitorPlan plan, long seed, int size, int samples) {
        SplittableRandom random = new SplittableRandom(seed);
        Monitor monitor = plan.start();
        double[] subgroup = new double[size];
        int alarms = 0;
        while (monitor.charted() < samples) {
            // A skewed part that the whole subgroup shares, and noise of each value's own.
            double shared = random.nextExponential();
            Arrays.setAll(subgroup, i -> 50 + shared + 0.3 * random.nextGaussian());
            alarms +=
                    monitor.updateSubgroup(null, subgroup, size).isPresent() || monitor.signal() != Signal.NONE ? 1 : 0;
        }
        return (double) samples / alarms;
    }

    @Test
    void aFittedMovingAverageWithVariablesKeepsItsDesignedRate() {
        aLongBaselineGivesMaxItsDesignedRate("max:ma-order=2", false, true);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"'max:ma-order=2,scale=1',true,true", "max:theta=0.5/-0.3,false,false"})
    void aLongBaselineGivesMaxItsDesignedRate(String process, boolean skewed, boolean exogenous) {
        MonitorPlan plan = plan(process, 20_000, exogenous ? List.of("a", "b") : List.of());
        // 1,350 alarms leave an error of 2.7%, and the baseline's estimates about 4%. The scale of exponential
        // noise would add 6% more, so it is given.
        assertThat(trueArl(plan, 1, skewed, 500_000)).isCloseTo(TARGET, withinPercentage(12));
    }

    @Tag("slow")
    @Test
    void aLongBaselineOfSubgroupsGivesEmpiricalItsDesignedRate() {
        assertThat(resampledArl(plan("empirical", 50_000, List.of()), 1, 4, 500_000))
                .isCloseTo(TARGET, withinPercentage(12));
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"max:ma-order=2,false,true", "max:ma-order=2,true,true", "max:theta=0.5/-0.3,false,false"})
    void shorterBaselinesScatterIt(String process, boolean skewed, boolean exogenous) {
        scatter(
                process,
                exogenous ? List.of("a", "b") : List.of(),
                51,
                (plan, seed) -> trueArl(plan, seed, skewed, 150_000));
    }

    @Tag("slow")
    @Test
    void resamplingShorterBaselinesScattersIt() {
        scatter("empirical", List.of(), 31, (plan, seed) -> resampledArl(plan, seed, 1, 150_000));
    }

    /** Prints a row of docs/processes.md: the median over baselines, and the 10th and 90th percentiles. */
    private static void scatter(
            String process, List<String> exogenous, int baselines, ToDoubleBiFunction<MonitorPlan, Integer> arl) {
        StringBuilder row = new StringBuilder("| " + process + " |");
        double median = 0;
        for (int length : new int[] {100, 500, 5000}) {
            MonitorPlan plan = plan(process, length, exogenous);
            double[] arls = IntStream.range(0, baselines)
                    .mapToDouble(seed -> arl.applyAsDouble(plan, seed))
                    .sorted()
                    .toArray();
            median = arls[baselines / 2];
            row.append(String.format(
                    Locale.ROOT, " %.0f (%.0f to %.0f) |", median, arls[baselines / 10], arls[baselines * 9 / 10]));
        }
        System.out.println(row);
        assertThat(median).isBetween(340.0, 400.0);
    }
}
