package io.shiftwatch.app.monitor.run;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.monitor.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One of a baseline's own samples, at which a chart that was set from that baseline signals.
 *
 * @param chart the chart's id
 */
public record BaselineSignal(long index, String label, String chart, Signal direction) {
    /** Returns those of the baseline that the monitor's last sample ended, if there is one and it can be charted. */
    public static Optional<List<BaselineSignal>> of(Monitor monitor) {
        List<BaselineSignal> signals = new ArrayList<>();
        List<Spec<Chart>> charts = monitor.plan().settings().charts();
        boolean reviewed = monitor.reviewBaseline((index, label, value, readings) -> {
            for (int i = 0; i < readings.size(); i++) {
                if (readings.get(i).signal() != Signal.NONE) {
                    signals.add(new BaselineSignal(
                            index, label, charts.get(i).id(), readings.get(i).signal()));
                }
            }
        });
        return reviewed ? Optional.of(List.copyOf(signals)) : Optional.empty();
    }
}
