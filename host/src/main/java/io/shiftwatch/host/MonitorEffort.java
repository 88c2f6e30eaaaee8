package io.shiftwatch.host;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.engines.monitor.MonitorSettings;

/** How hard the engines work for a monitor, whose baseline is far less certain than any of their answers. */
final class MonitorEffort {
    private MonitorEffort() {}

    /** Every monitor states the range of its true ARL, so that must be quick. It is too wide to need many digits. */
    static EngineSettings forRange(EngineSettings given) {
        return given.toBuilder().tolerance(0.01).runs(1000).reach(10_000).build();
    }

    /** A simulated design good to 1% takes a tenth of the usual time. A guarantee can make runs a thousand times as long as the target, and then no more are made than usual. */
    static EngineSettings forDesign(MonitorSettings monitoring, EngineSettings given) {
        double runs = Math.max(100, Math.min(10_000, 1e8 / monitoring.arl0().orElse(MonitorSettings.DEFAULT_ARL0)));
        return given.runs().isPresent()
                        || (monitoring.chart().hasLimit() && monitoring.charts().size() == 1)
                ? given
                : given.toBuilder().runsAtMost((int) runs).build();
    }
}
