package io.shiftwatch.app.monitor;

import io.shiftwatch.app.state.StateFile;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.data.source.DataSource;
import io.shiftwatch.engines.monitor.MonitorPlan;
import org.jspecify.annotations.Nullable;

/** Takes a series through a plan to an output, as one stream or as many. */
interface Watch {
    /** Reads the data once beforehand, if the plan or the baselines' lengths depend on what they hold. */
    default void survey(DataSource source, DataOptions data, boolean needsLength) {}

    /** Watches the series to its end, and writes the output and the warnings. */
    void run(SampleReader series, MonitorPlan plan, @Nullable StateFile state);

    /** Returns the number of alarms so far, even if the run was cut short. */
    long alarms();
}
