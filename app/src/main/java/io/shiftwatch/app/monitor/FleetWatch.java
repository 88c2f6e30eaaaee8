package io.shiftwatch.app.monitor;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.app.state.StateFile;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.data.source.DataSource;
import io.shiftwatch.engines.monitor.MonitorPlan;
import org.jspecify.annotations.Nullable;

/** Watches data that hold a stream for each key. */
final class FleetWatch implements Watch {
    private final FleetOutput output;
    private final FleetOptions options;
    private final FleetWarnings warnings;
    private @Nullable Census census;
    private @Nullable Fleet fleet;

    FleetWatch(FleetOutput output, FleetOptions options, Terminal terminal) {
        this.output = output;
        this.options = options;
        this.warnings = new FleetWarnings(terminal);
    }

    @Override
    public void survey(DataSource source, DataOptions data, boolean needsLength) {
        if (!source.isLive() && (needsLength || options.needsCount())) {
            census = Census.of(source, data, options);
            options.count(census.keys());
        }
    }

    /** If every stream fails before any alarm, the run is refused. */
    @Override
    public void run(SampleReader series, MonitorPlan plan, @Nullable StateFile state) {
        fleet = new Fleet(series, plan, options, state, census, output, warnings);
        fleet.run();
        warnings.finish(fleet);
        if (fleet.failed() > 0 && fleet.failed() == fleet.groups().size() && fleet.alarms() == 0) {
            Group first = fleet.groups().get(0);
            throw ShiftwatchException.badInput(
                    "No stream could be watched. The first is '" + first.key() + "': " + first.error);
        }
    }

    @Override
    public long alarms() {
        return fleet == null ? 0 : fleet.alarms();
    }
}
