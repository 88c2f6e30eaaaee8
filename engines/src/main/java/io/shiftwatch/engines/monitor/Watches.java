package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The charts of one monitor, from a baseline to the next. Each takes every sample, and they restart together. */
final class Watches {
    private final ChartWatch[] charts;
    private final List<Spec<Chart>> specs;
    private final boolean restarts;
    private List<Alarm> alarms = List.of();

    Watches(MonitorPlan plan, Baseline baseline, @Nullable SampleClock clock) {
        this.charts = plan.parts().stream()
                .map(part -> ChartWatch.of(part, baseline, clock))
                .toArray(ChartWatch[]::new);
        this.specs = plan.settings().charts();
        this.restarts = charts.length > 1 && plan.settings().afterAlarm() == AfterAlarm.RESTART;
    }

    /** Charts a sample, and returns the first of the alarms that begin at it. One that is refused moves no chart. */
    Optional<Alarm> take(WatchedSample sample) {
        for (int i = 1; i < charts.length; i++) {
            charts[i].check(sample);
        }
        if (restarts && signal() != Signal.NONE) {
            charts[0].check(sample);
            Arrays.stream(charts).forEach(ChartWatch::restart);
        }
        List<Alarm> begun = List.of();
        for (int i = 0; i < charts.length; i++) {
            Alarm alarm = charts[i].take(sample).orElse(null);
            if (alarm != null) {
                begun = Stream.concat(
                                begun.stream(),
                                Stream.of(alarm.onChart(i, specs.get(i).id())))
                        .toList();
            }
        }
        alarms = begun;
        return begun.isEmpty() ? Optional.empty() : Optional.of(begun.get(0));
    }

    /** Returns the alarms that began at the last sample, in the order of their charts. */
    List<Alarm> alarms() {
        return alarms;
    }

    ChartWatch get(int chart) {
        return charts[chart];
    }

    /** Returns the signal of the first chart that gives one. */
    Signal signal() {
        for (ChartWatch chart : charts) {
            if (chart.signal() != Signal.NONE) {
                return chart.signal();
            }
        }
        return Signal.NONE;
    }

    boolean hasShifted() {
        for (ChartWatch chart : charts) {
            if (chart.hasShifted()) {
                return true;
            }
        }
        return false;
    }

    void save(TapeWriter out) {
        Arrays.stream(charts).forEach(chart -> chart.save(out));
    }

    void restore(TapeReader in, long latest) {
        Arrays.stream(charts).forEach(chart -> chart.restore(in, latest));
    }
}
