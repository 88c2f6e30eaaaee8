package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.monitor.AfterAlarm;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.engines.monitor.MonitorState;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A monitor that is saved and resumed at every sample does just what one that never stopped does. */
class ResumeTest {
    private static final int SAMPLES = 130;

    /** The parameters that have no default. */
    private static final Map<String, String> NEEDED = Map.of(
            "multi-ewma", ":lambdas=0.1/0.5", "poisson-gwma", ":q=0.9,w=0.8", "poisson-gwma-recursive", ":q=0.9,w=0.8");

    private interface Feed {
        Optional<Alarm> into(Monitor monitor, int i, double shift, SplittableRandom random);
    }

    private static final Feed NORMAL =
            (monitor, i, shift, random) -> monitor.update("t" + i, random.nextGaussian() + shift);
    private static final Feed COUNTS = (monitor, i, shift, random) -> monitor.update(random.nextInt(8) + 4 * shift);
    private static final Feed VECTORS = (monitor, i, shift, random) ->
            monitor.updateVector("t" + i, new double[] {random.nextGaussian() + shift, random.nextGaussian()});
    private static final Feed WIDENING_SUBGROUPS = (monitor, i, shift, random) ->
            monitor.updateSubgroup("t" + i, random.doubles(4, 0, 1 + shift).toArray(), 4);

    private static MonitorSettings settings(String chart, String process) {
        return MonitorSettings.of(Outcome.HOST.chart(chart), Outcome.HOST.process(process));
    }

    private static void check(MonitorSettings settings, Feed feed) {
        MonitorPlan plan = Outcome.HOST.plan(settings);
        Monitor whole = plan.start();
        Monitor split = plan.start();
        int alarms = 0;
        for (int i = 0; i < SAMPLES; i++) {
            split = plan.resume(MonitorState.fromBytes(split.save().toBytes()));
            double shift = i < 70 ? 0 : i < 100 ? 6 : 1;
            Optional<Alarm> alarm = feed.into(whole, i, shift, new SplittableRandom(i));
            assertThat(feed.into(split, i, shift, new SplittableRandom(i))).isEqualTo(alarm);
            assertThat(shown(split)).isEqualTo(shown(whole));
            alarms += alarm.isPresent() ? 1 : 0;
        }
        assertThat(alarms).isPositive();
        assertThat(split.save()).isEqualTo(whole.save());
    }

    private static List<Object> shown(Monitor monitor) {
        return List.of(
                monitor.samples(),
                monitor.statistic(),
                monitor.lowerLimit(),
                monitor.upperLimit(),
                monitor.signal(),
                monitor.warnings(),
                monitor.plan().chart(),
                monitor.baseline().map(baseline -> baseline.warnings()));
    }

    static Stream<String> charts() {
        return Outcome.HOST.catalog().charts().stream().map(entry -> entry.id());
    }

    @ParameterizedTest
    @MethodSource("charts")
    void everyChart(String id) {
        Spec<Chart> chart = Outcome.HOST.chart(id + NEEDED.getOrDefault(id, "")).with(Parameter.LIMIT, 3);
        ChartType type = (ChartType) chart.type();
        MonitorSettings settings = MonitorSettings.of(
                        chart, Outcome.HOST.process(type.isForCounts() ? "poisson" : "normal"))
                .withBaseline(25);
        if (type.isForVectors()) {
            check(settings.withVariables(List.of("a", "b")), VECTORS);
        } else if (List.of("r", "s").contains(id)) {
            check(settings, WIDENING_SUBGROUPS);
        } else {
            check(settings, type.isForCounts() ? COUNTS : NORMAL);
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyActionAfterAnAlarm(AfterAlarm action) {
        MonitorSettings settings = settings("ewma", "normal").withAfterAlarm(action);
        check(settings.withBaseline(15).withExcluded(List.of("t3")), NORMAL);
        check(settings.withKnown(0, 1), NORMAL);
    }

    @Test
    void subgroupsAndExposures() {
        check(
                settings("cusum:limit=4", "normal").withBaseline(20),
                (monitor, i, shift, random) -> monitor.updateSubgroup(
                        null, random.doubles(4, shift, shift + 3).toArray(), 2 + i % 3));
        Feed rates = (monitor, i, shift, random) -> monitor.updateCount(null, random.nextInt(9) + 4 * shift, 2 + i % 2);
        MonitorSettings counts = settings("poisson-ewma:limit=3", "poisson").withExposures();
        check(counts.withKnownMean(2), rates);
        check(counts.withBaseline(20).withAfterAlarm(AfterAlarm.REBASELINE), rates);
    }

    @Test
    void fittedProcesses() {
        check(settings("ewma:limit=3", "empirical").withBaseline(60), NORMAL);
        check(
                settings("ewma:limit=3", "max:ma-order=1")
                        .withExogenous(List.of("a"))
                        .withBaseline(60),
                (monitor, i, shift, random) -> {
                    double a = random.nextGaussian();
                    return monitor.updateExogenous(null, 2 * a + random.nextGaussian() + shift, new double[] {a});
                });
    }

    @Test
    void aResumeKeepsItsLimitWithoutDesigning() {
        MonitorSettings settings = settings("ewma", "normal").withBaseline(5);
        Monitor first = Outcome.HOST.plan(settings).start();
        MonitorPlan late = MonitorPlan.of(
                settings.withLateDesign(),
                request -> {
                    throw new AssertionError("designed again");
                },
                Outcome.HOST::arl);
        MonitorState state = first.save();
        for (int i = 0; i < 8; i++) {
            Monitor resumed = late.resume(state);
            resumed.update(i % 3);
            assertThat(resumed.plan().chart()).isEqualTo(first.plan().chart());
            state = resumed.save();
        }
    }

    @Test
    void damagedBytesAreRefused() {
        byte[] sound = Outcome.HOST
                .plan(settings("ewma:limit=3", "normal").withKnown(0, 1))
                .start()
                .save()
                .toBytes();
        for (int at = 0; at < sound.length; at++) {
            byte[] flipped = sound.clone();
            flipped[at] ^= 4;
            for (byte[] bytes : List.of(flipped, Arrays.copyOf(sound, at))) {
                assertThatThrownBy(() -> MonitorState.fromBytes(bytes))
                        .isInstanceOf(ShiftwatchException.class)
                        .hasMessageContaining("damaged");
            }
        }
    }
}
