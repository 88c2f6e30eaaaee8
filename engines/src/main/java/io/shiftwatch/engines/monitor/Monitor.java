package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.baseline.Estimator;
import io.shiftwatch.engines.changepoint.Change;
import io.shiftwatch.engines.changepoint.ChangeFinder;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Watches one stream, a sample at a time: it gathers the baseline, then runs the chart and dates each shift. Mutable,
 * and for one thread at a time. It keeps no history, and allocates only for an alarm or, rarely, to hold more
 * candidates for the change point.
 */
public final class Monitor {
    private final int baselineLength;
    private final Estimator estimator;
    private MonitorPlan plan;
    private @Nullable ChangeFinder changes;
    private @Nullable Baseline baseline;
    private @Nullable ChartRun run;
    private long samples;
    private Signal signal = Signal.NONE;

    Monitor(MonitorPlan plan, int baselineLength) {
        this.plan = plan;
        this.baselineLength = baselineLength;
        this.estimator = plan.estimator();
    }

    Monitor(MonitorPlan plan, Baseline known) {
        this(plan, 0);
        begin(plan, known);
    }

    private void begin(MonitorPlan designed, Baseline state) {
        run = designed.startRun(state.inControl());
        changes = new ChangeFinder(state.inControl(), designed.isForCounts());
        plan = designed;
        baseline = state;
    }

    /** Takes a single observation whose label is its number. */
    public Optional<Alarm> update(double value) {
        return update(null, value);
    }

    /**
     * Takes a single observation, and returns the alarm that begins at it, if one does.
     *
     * <p>NaN, the infinities, and a count that is negative or fractional are refused as bad input and leave the
     * monitor as it was: to pass over a gap, make no call. A baseline that cannot set limits is refused at its last
     * sample and at every later one.
     *
     * @param label what alarms call this sample, such as its time; null for its number
     */
    public Optional<Alarm> update(@Nullable String label, double value) {
        if (plan.isForCounts() && !(value >= 0 && value == Math.rint(value))) {
            throw ShiftwatchException.badInput(
                    Numbers.exact(value) + " is not a count, and "
                            + plan.process().id()
                            + " takes only 0, 1, 2 and so on. Correct it, or choose a process for measurements, such as normal.");
        }
        if (run == null || changes == null || baseline == null) {
            gather(value);
            return Optional.empty();
        }
        return chart(run, changes, baseline.inControl(), label, value, 1);
    }

    private void gather(double value) {
        Range.any().check("A sample", value);
        if (samples < baselineLength) {
            estimator.add(value);
            samples++;
        }
        if (samples == baselineLength) {
            Baseline estimates = estimator.estimate();
            begin(plan.after(estimates), estimates);
        }
    }

    private Optional<Alarm> chart(
            ChartRun chart,
            ChangeFinder finder,
            InControl inControl,
            @Nullable String label,
            double value,
            double size) {
        double deviation = inControl.deviation(value, size);
        Signal before = signal;
        signal = chart.update(value, size);
        samples++;
        finder.add(samples, label, value, size);
        if (signal == Signal.NONE) {
            return Optional.empty();
        }
        Optional<Alarm> alarm =
                signal == before ? Optional.empty() : Optional.of(alarm(finder, inControl, label, deviation));
        finder.clear(signal);
        return alarm;
    }

    private Alarm alarm(ChangeFinder finder, InControl inControl, @Nullable String label, double deviation) {
        Change change = finder.likeliest(signal).orElseGet(() -> new Change(samples, label, deviation));
        return new Alarm(
                samples,
                name(label, samples),
                signal,
                change.index(),
                name(change.label(), change.index()),
                change.deviation() * inControl.sd());
    }

    private static String name(@Nullable String label, long index) {
        return label == null ? Long.toString(index) : label;
    }

    /** Returns the plan, which holds the chart and its design. At the baseline's end it becomes this stream's own. */
    public MonitorPlan plan() {
        return plan;
    }

    /** Returns the number of samples taken, the baseline included. */
    public long samples() {
        return samples;
    }

    /** Returns the number of samples that the baseline takes, or 0 if the mean and standard deviation were given. */
    public int baselineLength() {
        return baselineLength;
    }

    /** Returns the baseline, once it is complete. */
    public Optional<Baseline> baseline() {
        return Optional.ofNullable(baseline);
    }

    /** Tells whether the chart has taken a sample, so that there are a statistic and limits. */
    public boolean isCharting() {
        return samples > baselineLength;
    }

    /** Returns what the chart said of the last sample. It stays up or down for as long as an alarm lasts. */
    public Signal signal() {
        return signal;
    }

    /** Returns the chart's statistic at the last sample, or NaN unless {@link #isCharting()}. */
    public double statistic() {
        return run != null && isCharting() ? run.statistic() : Double.NaN;
    }

    /** Returns the lower limit at the last sample: negative infinity if there is none, NaN in the baseline. */
    public double lowerLimit() {
        return run != null && isCharting() ? run.lowerLimit() : Double.NaN;
    }

    /** Returns the upper limit at the last sample: positive infinity if there is none, NaN in the baseline. */
    public double upperLimit() {
        return run != null && isCharting() ? run.upperLimit() : Double.NaN;
    }

    /** Names the further numbers that the chart shows, such as a CUSUM's two sums. */
    public List<String> detailNames() {
        return run != null ? run.detailNames() : plan.detailNames();
    }

    /** Returns the number at {@code index} in {@link #detailNames()}, or NaN unless {@link #isCharting()}. */
    public double detail(int index) {
        return run != null && isCharting() ? run.detail(index) : Double.NaN;
    }
}
