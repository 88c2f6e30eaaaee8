package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.Cause;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.FittedProcess;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.SeriesRun;
import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.changepoint.Change;
import io.shiftwatch.engines.changepoint.ChangeRange;
import io.shiftwatch.engines.changepoint.ChangeSearch;
import io.shiftwatch.engines.changepoint.Likelihood;
import io.shiftwatch.engines.changepoint.RecentSamples;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What runs from one baseline to the next: the filter, the chart, and the search for the change. */
final class Watch implements ChartWatch {
    private final InControl inControl;
    private final SampleFilter filter;
    private final ChartRun run;
    private final ChangeSearch changes;

    /** Kept only where a signal can have a cause. */
    private final @Nullable RecentSamples recent;

    private final @Nullable SeriesRules rules;
    private final boolean averages;
    private final boolean restarts;
    private final double confidence;
    private Signal signal = Signal.NONE;

    Watch(MonitorPlan plan, Baseline baseline, @Nullable SampleClock clock) {
        this.inControl = baseline.inControl();
        double minShift = plan.settings().minShift(inControl);
        this.filter = filter(plan, baseline, minShift, clock);
        ChartRun plain = plan.startRun(inControl);
        SeriesRun series = filter.series();
        this.averages = (series != null || minShift > 0) && plan.plotsValues();
        this.run = minShift == 0
                ? plain
                : new TolerantRun(plain, copy(plan, minShift), copy(plan, -minShift), filter, averages);
        this.changes = plan.template()
                .search(inControl, plan.followsCounts() ? plan.kind().likelihood(plan.process()) : Likelihood.NORMAL);
        this.rules = series == null ? null : new SeriesRules(series, run);
        this.recent = series != null || ChartProbe.givesCauses(plain) ? new RecentSamples() : null;
        this.restarts = plan.settings().afterAlarm() == AfterAlarm.RESTART;
        this.confidence = plan.settings().confidence();
    }

    static SampleFilter filter(MonitorPlan plan, Baseline baseline, double minShift, @Nullable SampleClock clock) {
        InControl state = baseline.inControl();
        if (baseline.model().isPresent()) {
            return new SeriesFilter(
                    state, baseline.model().get().start(plan.rulesArl0(), minShift), Objects.requireNonNull(clock));
        }
        return baseline.fitted()
                .flatMap(FittedProcess::whitening)
                .<SampleFilter>map(whitening -> new WhitenedFilter(state, whitening, minShift))
                .orElseGet(() -> new SampleFilter(state));
    }

    /** Counts cannot be moved, so their copy starts from the tolerated level, with the sd that goes with it. */
    private TolerantRun.Copy copy(MonitorPlan plan, double offset) {
        return plan.followsCounts()
                ? new TolerantRun.Copy(
                        MinShift.moved(plan.process(), offset)
                                .map(moved -> plan.startRun(moved.create().inControl()))
                                .orElse(null),
                        0)
                : new TolerantRun.Copy(plan.startRun(inControl), offset);
    }

    @Override
    public void check(WatchedSample sample) {
        inControl.deviation(sample.value, sample.size);
    }

    @Override
    public Optional<Alarm> take(WatchedSample sample) {
        return take(sample.index, sample.label, sample.value, sample.size, sample.exogenous);
    }

    private Optional<Alarm> take(
            long index, @Nullable String label, double observed, double sampleSize, double[] exogenous) {
        if (rules != null) {
            // The model is about to learn, and a sample that is refused must leave it as it was.
            inControl.deviation(observed, sampleSize);
        }
        boolean adopted = rules != null && rules.adoptsLevel(signal);
        double value = filter.take(index, label, observed, sampleSize, exogenous);
        double size = filter.chartedSize(sampleSize);
        boolean afterSpike = rules != null && rules.isNewSpike();
        boolean undone = rules != null && rules.undoLoneSpike();
        if (adopted || (signal != Signal.NONE && restarts && !undone) || (rules != null && rules.holdsChart())) {
            restart();
        }
        Signal before = signal;
        signal = rules == null ? run.update(value, size) : rules.update(value, before);
        boolean spike = rules != null && rules.isSpike();
        if (spike) {
            double tamed =
                    inControl.mean() + Math.copySign(SeriesRules.TAMED * inControl.sd(), value - inControl.mean());
            changes.add(index, label, tamed, size);
        } else {
            changes.add(index, label, value, size, filter.measured);
        }
        if (recent != null) {
            recent.add(index, label, inControl.deviation(filter.measured, size));
        }
        if (signal == Signal.NONE) {
            return Optional.empty();
        }
        Optional<Alarm> alarm =
                signal != before || afterSpike ? Optional.of(alarm(index, label, signal == before)) : Optional.empty();
        if (!spike) {
            clearChanges();
        }
        return alarm;
    }

    private void clearChanges() {
        if (signal != Signal.CHANGED) {
            changes.clear(signal);
        }
    }

    /** An alarm that {@code revises} the spike at the sample before takes that one's place. */
    private Alarm alarm(long index, @Nullable String label, boolean revises) {
        Cause cause = (rules == null ? run.cause() : rules.cause().or(run::cause)).orElse(null);
        Change now = new Change(index, label, inControl.deviation(filter.measured, 1));
        Change signalled = revises ? Objects.requireNonNull(recent).last(2) : now;
        boolean likeliest = signal != Signal.CHANGED && (cause == null || cause.kind() == AlarmKind.LEVEL);
        Change change = likeliest
                ? changes.likeliest(signal)
                        .filter(found -> found.index() <= signalled.index())
                        .orElse(signalled)
                : cause == null ? now : Objects.requireNonNull(recent).last(cause.samples());
        // The search was given only a part of the spike, which has proved to belong to the change.
        double size = revises
                ? Objects.requireNonNull(recent)
                        .last(index - change.index() + 1)
                        .deviation()
                : change.deviation();
        return new Alarm(
                signalled.index(),
                name(signalled.label(), signalled.index()),
                signal,
                change.index(),
                name(change.label(), change.index()),
                size * inControl.sd(),
                likeliest
                        ? changes.range(signal, change, confidence)
                        : new ChangeRange(change.index(), change.label(), change.index(), change.label()),
                cause == null ? AlarmKind.LEVEL : cause.kind(),
                cause == null ? null : cause.reason());
    }

    static String name(@Nullable String label, long index) {
        return label == null ? Long.toString(index) : label;
    }

    @Override
    public void restart() {
        run.reset();
        changes.clear(Signal.UP);
        changes.clear(Signal.DOWN);
    }

    @Override
    public List<String> detailNames() {
        return run.detailNames();
    }

    @Override
    public double detail(int index) {
        return run.detail(index);
    }

    @Override
    public Signal signal() {
        return signal;
    }

    @Override
    public boolean hasShifted() {
        return signal != Signal.NONE && (rules == null || !rules.isSpike());
    }

    @Override
    public double expected() {
        return filter.expected();
    }

    @Override
    public double centre() {
        return averages && rules != null ? filter.toData(inControl.mean()) : Double.NaN;
    }

    @Override
    public double statistic() {
        return shown(run.statistic());
    }

    @Override
    public double lowerLimit() {
        return shown(run.lowerLimit()) - margin();
    }

    @Override
    public double upperLimit() {
        return shown(run.upperLimit()) + margin();
    }

    private double shown(double charted) {
        return averages ? filter.toData(charted) : charted;
    }

    private double margin() {
        return run instanceof TolerantRun tolerant ? tolerant.margin() : 0;
    }

    @Override
    public void save(TapeWriter out) {
        out.text(signal.name()).numbers(run.save()).numbers(filter.save());
        changes.save(out);
        if (recent != null) {
            recent.save(out);
        }
        if (rules != null) {
            rules.save(out);
        }
    }

    @Override
    public void restore(TapeReader in, long latest) {
        signal = in.constant(Signal.class);
        run.restore(in.numbers());
        filter.restore(in.numbers());
        changes.restore(in, latest);
        if (recent != null) {
            recent.restore(in);
        }
        if (rules != null) {
            rules.restore(in);
        }
    }
}
