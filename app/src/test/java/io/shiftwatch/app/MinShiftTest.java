package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.monitor.AfterAlarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorSettings;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MinShiftTest {
    private static final double ARL0 = 100;
    private static final int WATCHED = 12_000;

    private static MonitorSettings settings(String chart, String process) {
        return MonitorSettings.of(Outcome.HOST.chart(chart), Outcome.HOST.process(process))
                .withArl0(ARL0)
                .withAfterAlarm(AfterAlarm.RESTART);
    }

    private static double samplesToASignal(MonitorSettings settings, double[] values) {
        Monitor monitor = Outcome.HOST.monitor(settings);
        int signals = 0;
        for (double value : values) {
            monitor.update(value);
            signals += monitor.signal() == Signal.NONE ? 0 : 1;
        }
        return monitor.charted() / (double) signals;
    }

    /** At the edge only one side can signal, so the run is about twice the target. That is far beyond its error. */
    @ParameterizedTest
    @CsvSource({
        "ewma,normal,NORMAL",
        "cusum,normal,NORMAL",
        "shewhart,normal,NORMAL",
        "glr:limit=3,normal,NORMAL",
        "ewma,ar,AR",
        "ewma,auto,LOGNORMAL",
        "cusum,auto,AR"
    })
    void aShiftUpToItCountsAsNoneAndALargerOneIsSeen(String chart, String process, MadeSeries kind) {
        MonitorSettings settings = settings(chart, process).withBaseline(3000).withMinShift(2);
        double[] values = kind.draw(3000 + (chart.startsWith("glr") ? WATCHED / 4 : WATCHED), 1);
        for (double shift : new double[] {-2, 0, 2}) {
            assertThat(samplesToASignal(settings, MadeSeries.stepped(values, 3000, shift)))
                    .as("at " + shift)
                    .isGreaterThan(chart.startsWith("glr") ? 30 : ARL0);
        }
        assertThat(samplesToASignal(settings, MadeSeries.stepped(Arrays.copyOf(values, 3300), 3000, 6)))
                .isLessThan(12);
    }

    @Test
    void countsKeepTheRateAtEachToleratedMean() {
        MonitorSettings settings = settings("poisson-ewma", "poisson:mean=8").withMinShiftShare(0.5);
        SplittableRandom random = new SplittableRandom(2);
        DoubleUnaryOperator run = mean -> samplesToASignal(
                settings,
                DoubleStream.generate(() -> MadeSeries.poisson(random, mean))
                        .limit(WATCHED)
                        .toArray());
        assertThat(List.of(run.applyAsDouble(4), run.applyAsDouble(12))).allMatch(samples -> samples > ARL0);
        assertThat(List.of(run.applyAsDouble(1), run.applyAsDouble(20))).allMatch(samples -> samples < 15);
    }

    @Test
    void theLimitsMoveOutByIt() {
        String row = Outcome.piped("x/10/10", "--mean 10 --sd 1 --chart shewhart:limit=3 --min-shift 5% --format csv")
                .out()
                .lines()
                .toList()
                .get(1);
        assertThat(row).isEqualTo("1,1,10,10,6.5,13.5,");
    }
}
