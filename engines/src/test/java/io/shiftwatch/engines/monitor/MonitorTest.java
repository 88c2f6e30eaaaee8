package io.shiftwatch.engines.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.changepoint.ChangeRange;
import io.shiftwatch.engines.process.NormalProcess;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonitorTest {
    private static final Parameter<Double> LIMIT = Parameter.limit("in standard deviations");
    private static final ChartType LEVEL = ChartType.of(
            "level", "Signals on one value.", List.of(LIMIT), spec -> state -> new Level(state, spec.get(LIMIT)));
    private static final MonitorSettings SETTINGS =
            MonitorSettings.of(LEVEL.spec("limit=3"), NormalProcess.TYPE.spec());

    private static MonitorPlan plan(MonitorSettings settings) {
        return MonitorPlan.of(
                settings,
                request -> {
                    throw new AssertionError("A chart with a limit needs no design");
                },
                request -> {
                    throw new AssertionError("No run length was asked for");
                });
    }

    private static List<Alarm> feed(Monitor monitor, double... values) {
        return Arrays.stream(values)
                .mapToObj(monitor::update)
                .flatMap(Optional::stream)
                .toList();
    }

    @Test
    void consecutiveSignalsAreOneAlarmAndTheNextSearchBeginsAfterThem() {
        Monitor monitor = plan(SETTINGS.withKnown(10, 2)).start();
        assertThat(feed(monitor, 10, 15, 17, 30, 14, 16, 2))
                .containsExactly(
                        new Alarm(
                                3, "3", Signal.UP, 2, "2", 6, new ChangeRange(1, null, 3, null), AlarmKind.LEVEL, null),
                        new Alarm(
                                6, "6", Signal.UP, 5, "5", 5, new ChangeRange(5, null, 6, null), AlarmKind.LEVEL, null),
                        new Alarm(
                                7,
                                "7",
                                Signal.DOWN,
                                7,
                                "7",
                                -8,
                                new ChangeRange(7, null, 7, null),
                                AlarmKind.LEVEL,
                                null));
    }

    @Test
    void theChartStartsAfterTheBaseline() {
        Monitor monitor = plan(SETTINGS.withBaseline(10)).start();
        assertThat(feed(monitor, 0, 1, 0, 1, 0, 1, 0, 1, 0, 10)).isEmpty();
        assertThat(monitor.statistic()).isNaN();
        Baseline baseline = monitor.baseline().orElseThrow();
        assertThat(baseline.mean()).isEqualTo(1.4);
        assertThat(baseline.sd()).isCloseTo(Math.sqrt(Math.PI), within(1e-15));
        assertThat(baseline.warnings()).hasSize(2).first().asString().contains("10 samples");
        Alarm alarm = monitor.update("May", 7).orElseThrow();
        assertThat(List.of(alarm.index(), alarm.changeIndex())).containsOnly(11L);
        assertThat(alarm.changeLabel()).isEqualTo("May");
        assertThat(monitor.upperLimit()).isCloseTo(6.717, within(5e-4));
    }

    @ParameterizedTest
    @CsvSource({"20,20", "83,20", "103,25", "1999,499", "2000,500", "10000000000,500"})
    void theDefaultBaselineIsAQuarterWithinBounds(long samples, int length) {
        assertThat(plan(SETTINGS).start(samples).baselineLength()).isEqualTo(length);
    }

    @Test
    void aMissingOrShortBaselineIsRefused() {
        assertThatThrownBy(() -> plan(SETTINGS).start()).hasMessageContaining("no default baseline");
        assertThatThrownBy(() -> plan(SETTINGS).start(19)).hasMessageContaining("Too few samples");
        assertThatThrownBy(() -> SETTINGS.withBaseline(1)).hasMessageContaining("too short");
    }

    @ParameterizedTest
    @CsvSource({"5,5", "0.1,0.1", "0,0", "0.3,0.30000000000000004"})
    void aConstantBaselineIsRefusedForGood(double value, double middle) {
        Monitor monitor = plan(SETTINGS.withBaseline(3)).start();
        assertThatThrownBy(() -> feed(monitor, value, middle, value)).hasMessageContaining("does not vary");
        assertThatThrownBy(() -> monitor.update(9)).hasMessageContaining("does not vary");
    }

    @Test
    void aNonNumberLeavesTheMonitorAsItWas() {
        Monitor monitor = plan(SETTINGS.withBaseline(2)).start();
        for (double value : new double[] {0, 1, 0.5}) {
            assertThatThrownBy(() -> monitor.update(Double.NaN)).isInstanceOf(ShiftwatchException.class);
            monitor.update(value);
        }
        assertThat(monitor.update(8.5).orElseThrow().index()).isEqualTo(4);
    }

    @Test
    void aSampleAllocatesNothing() {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] values = new Random(2).doubles(200_000, -2, 2).toArray();
        Monitor monitor = plan(SETTINGS.withKnown(0, 1)).start();
        monitor.update("first", 0);
        long before = threads.getCurrentThreadAllocatedBytes();
        for (double value : values) {
            monitor.update("label", value);
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(values.length / 10);
    }

    private static final class Level implements ChartRun {
        private final InControl state;
        private final double limit;
        private double last;

        Level(InControl state, double limit) {
            this.state = state;
            this.limit = limit;
        }

        @Override
        public Signal update(double value, double size) {
            last = value;
            return value >= upperLimit() ? Signal.UP : value <= lowerLimit() ? Signal.DOWN : Signal.NONE;
        }

        @Override
        public double statistic() {
            return last;
        }

        @Override
        public double lowerLimit() {
            return state.mean() - limit * state.sd();
        }

        @Override
        public double upperLimit() {
            return state.mean() + limit * state.sd();
        }

        @Override
        public void reset() {
            last = 0;
        }

        @Override
        public double[] save() {
            return new double[] {last};
        }

        @Override
        public void restore(double[] saved) {
            last = saved[0];
        }
    }
}
