package io.shiftwatch.engines.monitor;

import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One chart's run from a baseline to the next, with the search for the change behind its alarms. */
interface ChartWatch extends ChartReading {
    /** Starts the one chart of a plan. */
    static ChartWatch of(MonitorPlan plan, Baseline baseline, @Nullable SampleClock clock) {
        if (baseline.covariance().isPresent()) {
            return new VectorWatch(plan, baseline);
        }
        return Conflicts.isForTheMean(plan.chart())
                ? new Watch(plan, baseline, clock)
                : new SpreadWatch(plan, baseline);
    }

    /** Refuses a sample that {@link #take} would, so that no other chart has moved by then. */
    void check(WatchedSample sample);

    /** Charts a sample, and returns the alarm that begins at it, if one does. */
    Optional<Alarm> take(WatchedSample sample);

    /** Starts afresh, because another chart has signalled. */
    void restart();

    /** Tells whether the last sample signalled, and not as a spike that may yet prove to be alone. */
    boolean hasShifted();

    /** Returns what the last sample would be in control. */
    double expected();

    /** Returns the middle of the limits, or NaN unless a model moves it from sample to sample. */
    default double centre() {
        return Double.NaN;
    }

    void save(TapeWriter out);

    /** Takes over what was saved after sample number {@code latest}. */
    void restore(TapeReader in, long latest);
}
