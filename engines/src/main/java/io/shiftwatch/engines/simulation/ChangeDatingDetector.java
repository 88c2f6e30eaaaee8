package io.shiftwatch.engines.simulation;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.InControl;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorSettings;
import java.util.Optional;

/** Watches with a whole monitor, so that the change point is the very one that a user would be told. */
final class ChangeDatingDetector implements SignalDetector {
    private final MonitorPlan plan;
    private Monitor monitor;
    private long changeIndex;

    ChangeDatingDetector(ArlRequest request, InControl assumed) {
        MonitorSettings settings = MonitorSettings.of(request.chartSpec(), request.baseProcessSpec())
                .withKnown(assumed.mean(), assumed.sd());
        this.plan = MonitorPlan.of(
                settings,
                design -> {
                    throw notNeeded();
                },
                arl -> {
                    throw notNeeded();
                });
        this.monitor = plan.start();
    }

    private static IllegalStateException notNeeded() {
        return new IllegalStateException("A simulated monitor has its limit, and needs no run lengths.");
    }

    @Override
    public int scan(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            Optional<Alarm> alarm = monitor.update(values[i]);
            if (alarm.isPresent()) {
                changeIndex = alarm.get().changeIndex();
                return i;
            }
        }
        return to;
    }

    @Override
    public void reset() {
        monitor = plan.start();
    }

    /** Returns the sample that the last alarm named as the first of the new level. */
    long changeIndex() {
        return changeIndex;
    }
}
