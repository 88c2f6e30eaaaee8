package io.shiftwatch.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Signal;
import io.shiftwatch.app.Outcome;
import io.shiftwatch.engines.monitor.AfterAlarm;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.engines.monitor.MonitorState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded streams of correlated variables in unlike units, through the monitor itself. */
class VectorStreamsTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private static MonitorSettings settings(String chart, int variables, int baseline) {
        return Outcome.HOST
                .monitoring(chart)
                .withVariables(
                        IntStream.range(0, variables).mapToObj(i -> "v" + i).toList())
                .withBaseline(baseline);
    }

    /** Any two variables have a correlation of a half. The second is moved by so many of its own sds. */
    private double[] draw(int variables, double shift) {
        double common = random.nextGaussian();
        double[] vector = new double[variables];
        Arrays.setAll(
                vector,
                i -> 1000.0 * i
                        + (i + 1) * (i + 1) * (common + random.nextGaussian() + (i == 1 ? shift * Math.sqrt(2) : 0)));
        return vector;
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"mewma, 3, 30, 50", "mcusum:limit=6, 2, 40, 50"})
    void chartsWithMemoryKeepTheStatedRate(String chart, int variables, int baseline, double arl0) {
        falseAlarmsComeAtTheStatedRate(chart, variables, baseline, arl0);
    }

    @ParameterizedTest
    @CsvSource("t2, 3, 12, 50")
    void falseAlarmsComeAtTheStatedRate(String chart, int variables, int baseline, double arl0) {
        checkRate(settings(chart, variables, baseline).withArl0(arl0), 1200, 300);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "t2, 8, 25, 370",
        "mewma, 3, 100, 370",
        "mewma, 8, 20, 370",
        "mewma:lambda=0.02, 2, 50, 370",
        "mcusum, 3, 25, 370",
        "mcusum, 8, 20, 370",
        "mewma, 4, 200, 2000"
    })
    void andSoAtUsualTargets(String chart, int variables, int baseline, double arl0) {
        checkRate(settings(chart, variables, baseline).withArl0(arl0), 3000, 4000);
    }

    private void checkRate(MonitorSettings settings, int streams, int length) {
        MonitorPlan plan = Outcome.HOST.plan(settings.withAfterAlarm(AfterAlarm.RESTART));
        SummaryStatistics rates = new SummaryStatistics();
        Monitor monitor = plan.start();
        for (int stream = 0; stream < streams; stream++) {
            monitor = plan.start();
            int signals = 0;
            while (monitor.charted() < length) {
                monitor.updateVector(null, draw(settings.variables().size(), 0));
                signals += monitor.signal() == Signal.NONE ? 0 : 1;
            }
            rates.addValue((double) signals / length);
        }
        Estimate stated = monitor.plan().expectedFalseAlarms(1);
        double error = Math.hypot(
                rates.getStandardDeviation() / Math.sqrt(streams),
                stated.error().orElseThrow());
        assertThat(error)
                .as("an error small enough for the check to mean something")
                .isLessThan(0.07 * stated.value());
        assertThat(rates.getMean()).isCloseTo(stated.value(), within(3.5 * error));
        if (!settings.chart().hasLimit()) {
            assertThat(stated.value() * settings.arl0().orElseThrow()).isCloseTo(1, within(1e-9));
        }
    }

    @Tag("slow")
    @Test
    void anAlarmNamesItsVariableAmongTen() {
        anAlarmDatesTheChangeAndNamesItsVariable(10, 1.5);
    }

    @ParameterizedTest
    @CsvSource("2, 1")
    void anAlarmDatesTheChangeAndNamesItsVariable(int variables, double shift) {
        MonitorPlan plan = Outcome.HOST.plan(settings("mewma:limit=" + (12 + 2 * variables), variables, 200));
        int alarms = 0;
        int covered = 0;
        int named = 0;
        while (alarms < 300) {
            Monitor monitor = plan.start();
            Optional<Alarm> alarm = Optional.empty();
            while (alarm.isEmpty()) {
                alarm = monitor.updateVector(null, draw(variables, monitor.samples() < 350 ? 0 : shift));
            }
            Alarm found = alarm.get();
            if (found.index() > 350) {
                alarms++;
                covered += found.changeFirstIndex() <= 351 && 351 <= found.changeLastIndex() ? 1 : 0;
                named += found.variables().get(0).equals("v1") ? 1 : 0;
            }
        }

        assertThat(covered / 300.0).isGreaterThan(0.94);
        assertThat(named / 300.0).isGreaterThan(0.9);
    }

    @Test
    void aMonitorThatIsSavedAtEverySampleGoesOnAlike() {
        MonitorPlan plan = Outcome.HOST.plan(settings("mcusum:limit=14", 3, 60).withExcluded(List.of("7")));
        Monitor whole = plan.start();
        Monitor resumed = plan.start();
        List<Alarm> alarms = new ArrayList<>();
        for (int t = 1; t <= 420; t++) {
            double[] vector = draw(3, t > 400 ? 3 : 0);
            resumed = plan.resume(MonitorState.fromBytes(resumed.save().toBytes()));
            Optional<Alarm> alarm = whole.updateVector(null, vector);
            assertThat(resumed.updateVector(null, vector)).isEqualTo(alarm);
            alarm.ifPresent(alarms::add);
        }
        assertThat(resumed.save()).isEqualTo(whole.save());
        assertThat(alarms).isNotEmpty();
    }

    @Test
    void aBadSampleLeavesNoTrace() {
        Monitor monitor = Outcome.HOST.monitor(settings("t2", 2, 20));
        IntStream.range(0, 30).forEach(t -> monitor.updateVector(null, draw(2, 0)));
        MonitorState before = monitor.save();
        assertThatThrownBy(() -> monitor.updateVector(null, new double[] {1, Double.NaN}))
                .hasMessageContaining("'v1'");
        assertThatThrownBy(() -> monitor.updateVector(null, new double[] {1e300, 1}))
                .hasMessageContaining("'v0'");
        assertThatThrownBy(() -> monitor.updateVector(null, new double[3])).hasMessageContaining("2 variables");
        assertThatThrownBy(() -> monitor.updateSubgroup(null, new double[2], 2)).hasMessageContaining("updateVector");
        assertThat(monitor.save()).isEqualTo(before);
    }
}
