package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.Cause;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Measure;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.changepoint.Change;
import io.shiftwatch.engines.changepoint.ChangeRange;
import io.shiftwatch.engines.changepoint.ChangeSearch;
import io.shiftwatch.engines.changepoint.Likelihood;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Runs a chart for the spread, or one that takes a {@link Measure} of each subgroup. A change of spread is dated by the
 * likelihood of a variance: that within the subgroups if the chart measures them, and otherwise that of the samples about
 * the in-control mean.
 */
final class SpreadWatch implements ChartWatch {
    /** A variance over the in-control one. */
    private static final InControl RATIOS = InControl.of(1, 1);

    private static final double LARGEST_RATIO = 1e100;

    private final InControl inControl;
    private final @Nullable Measure measure;
    private final AlarmKind kind;
    private final int usualCount;

    /** The state that the run starts from: the measure's at the usual count, or else the observations'. */
    private final InControl charted;

    private final SampleFilter filter;
    private final ChartRun run;
    private final ChangeSearch changes;
    private final boolean restarts;
    private final double confidence;
    private final double[] single = new double[1];
    private Signal signal = Signal.NONE;

    /** What the last sample's measure was multiplied by, or NaN if it had too few values to have one. */
    private double factor = 1;

    SpreadWatch(MonitorPlan plan, Baseline baseline) {
        ChartType type = ChartType.of(plan.chart());
        this.inControl = baseline.inControl();
        this.measure = type.measure().orElse(null);
        this.kind = type.kind();
        this.usualCount = (int) plan.sampleSize();
        this.charted = measure == null ? inControl : measure.inControl(inControl, usualCount);
        this.filter = Watch.filter(plan, baseline, 0, null);
        this.run = plan.startRun(charted);
        this.changes = kind == AlarmKind.SPREAD
                ? plan.template().search(RATIOS, Likelihood.VARIANCE)
                : plan.template().search(inControl, Likelihood.NORMAL);

        this.restarts = plan.settings().afterAlarm() == AfterAlarm.RESTART;
        this.confidence = plan.settings().confidence();
    }

    @Override
    public void check(WatchedSample sample) {
        inControl.deviation(sample.value, sample.size);
        if (measure != null && sample.count >= measure.leastCount()) {
            double value = measure.of(sample.values, sample.count, inControl);
            if (!(Math.abs(value - charted.mean()) <= 1e90 * charted.sd())) {
                throw ShiftwatchException.badInput("A sample whose mean is " + Numbers.exact(sample.value)
                        + " has values too far out to chart. Correct them, or leave it out.");
            }
        }
    }

    @Override
    public Optional<Alarm> take(WatchedSample sample) {
        check(sample);
        single[0] = filter.take(sample.index, sample.label, sample.value, sample.size, sample.exogenous);
        double[] values = sample.count == 1 ? single : sample.values;
        if (signal != Signal.NONE && restarts) {
            restart();
        }
        Signal before = signal;
        signal = measure == null ? run.update(single[0], sample.size) : update(measure, values, sample.count);
        double deviation = remember(sample, values);
        if (signal == Signal.NONE) {
            return Optional.empty();
        }
        Optional<Alarm> alarm = signal == before ? Optional.empty() : Optional.of(alarm(sample, deviation));
        if (signal != Signal.CHANGED) {
            changes.clear(signal);
        }
        return alarm;
    }

    private Signal update(Measure taken, double[] values, int count) {
        if (count < taken.leastCount()) {
            factor = Double.NaN;
            return Signal.NONE;
        }
        InControl own = count == usualCount ? charted : taken.inControl(inControl, count);
        factor = own.mean() == charted.mean() ? 1 : charted.mean() / own.mean();
        double sds = charted.sd() / (factor * own.sd());
        return run.update(factor * taken.of(values, count, inControl), sds * sds);
    }

    /** Gives the sample to the search for a change, and returns its deviation there. */
    private double remember(WatchedSample sample, double[] values) {
        double z = inControl.deviation(single[0], sample.size);
        if (kind != AlarmKind.SPREAD) {
            changes.add(sample.index, sample.label, single[0], sample.size);
            return z;
        }
        boolean within = measure != null && sample.count > 1;
        double ratio = within
                ? Measure.VARIANCE.of(values, sample.count, inControl) / inControl.sd() / inControl.sd()
                : z * z * sample.size;
        changes.add(sample.index, sample.label, Math.min(LARGEST_RATIO, ratio), within ? sample.count - 1 : 1);
        return ratio - 1;
    }

    private Alarm alarm(WatchedSample sample, double deviation) {
        Change now = new Change(sample.index, sample.label, deviation);
        Change change =
                signal == Signal.CHANGED ? now : changes.likeliest(signal).orElse(now);
        double ratio = Math.sqrt(Math.max(0, 1 + change.deviation()));
        Alarm alarm = new Alarm(
                sample.index,
                Watch.name(sample.label, sample.index),
                signal,
                change.index(),
                Watch.name(change.label(), change.index()),
                (kind == AlarmKind.SPREAD ? ratio - 1 : change.deviation()) * inControl.sd(),
                signal == Signal.CHANGED
                        ? new ChangeRange(now.index(), now.label(), now.index(), now.label())
                        : changes.range(signal, change, confidence),
                kind,
                run.cause().map(Cause::reason).orElse(null));
        return kind == AlarmKind.SPREAD ? alarm.withRatio(ratio) : alarm;
    }

    @Override
    public void restart() {
        run.reset();
        changes.clear(Signal.UP);
        changes.clear(Signal.DOWN);
    }

    @Override
    public Signal signal() {
        return signal;
    }

    @Override
    public boolean hasShifted() {
        return signal != Signal.NONE;
    }

    @Override
    public double expected() {
        return filter.expected();
    }

    @Override
    public double statistic() {
        return run.statistic() / factor;
    }

    @Override
    public double lowerLimit() {
        return run.lowerLimit() / factor;
    }

    @Override
    public double upperLimit() {
        return run.upperLimit() / factor;
    }

    @Override
    public List<String> detailNames() {
        return run.detailNames();
    }

    @Override
    public double detail(int index) {
        return Double.isNaN(factor) ? Double.NaN : run.detail(index);
    }

    @Override
    public void save(TapeWriter out) {
        out.text(signal.name()).number(factor).numbers(run.save()).numbers(filter.save());
        changes.save(out);
    }

    @Override
    public void restore(TapeReader in, long latest) {
        signal = in.constant(Signal.class);
        factor = in.number();
        run.restore(in.numbers());
        filter.restore(in.numbers());
        changes.restore(in, latest);
    }
}
