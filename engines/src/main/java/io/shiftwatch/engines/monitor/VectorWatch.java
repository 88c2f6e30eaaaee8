package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.Names;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.VectorChart;
import io.shiftwatch.api.VectorRun;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.changepoint.Change;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import io.shiftwatch.engines.vector.Covariance;
import io.shiftwatch.engines.vector.MovedVariables;
import io.shiftwatch.engines.vector.VectorChanges;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A chart of several variables: it whitens each sample by the baseline's estimates, and says which variables moved. */
final class VectorWatch implements ChartWatch {
    private final Covariance covariance;
    private final VectorRun run;
    private final VectorChanges changes;
    private final double[] whitened;
    private final boolean restarts;
    private final double confidence;
    private double[] vector = {};
    private Signal signal = Signal.NONE;

    VectorWatch(MonitorPlan plan, Baseline baseline) {
        this.covariance = baseline.covariance().orElseThrow();
        this.whitened = new double[covariance.names().size()];
        this.run = ((VectorChart) plan.chart().create()).start(whitened.length);
        this.changes = new VectorChanges(whitened.length, baseline.used());
        this.restarts = plan.settings().afterAlarm() == AfterAlarm.RESTART;
        this.confidence = plan.settings().confidence();
    }

    @Override
    public void check(WatchedSample sample) {
        covariance.whiten(sample.exogenous, whitened);
    }

    /** The sample's value becomes its Mahalanobis distance. */
    @Override
    public Optional<Alarm> take(WatchedSample sample) {
        sample.value = Math.sqrt(covariance.whiten(sample.exogenous, whitened));
        vector = sample.exogenous;
        boolean signalling = signal != Signal.NONE;
        if (signalling && restarts) {
            restart();
        }
        changes.add(sample.index, sample.label, whitened);
        signal = run.update(whitened) == Signal.NONE ? Signal.NONE : Signal.CHANGED;
        if (signal == Signal.NONE) {
            return Optional.empty();
        }
        Optional<Alarm> alarm = signalling ? Optional.empty() : Optional.of(alarm(sample));
        changes.clear();
        return alarm;
    }

    private Alarm alarm(WatchedSample sample) {
        VectorChanges.Step step = changes.likeliest(covariance, confidence);
        Change change = step.change();
        Map<String, Double> shifts = new LinkedHashMap<>();
        StringBuilder reason = new StringBuilder();
        for (MovedVariables.Moved moved : step.moved()) {
            reason.append(shifts.isEmpty() ? "" : moved.instead() ? ", or " : ", and ")
                    .append(Names.quote(moved.name()))
                    .append(moved.shift() < 0 ? " fell by " : " rose by ")
                    .append(Numbers.significant(Math.abs(moved.shift()), 3));
            shifts.put(moved.name(), moved.shift());
        }
        return new Alarm(
                        sample.index,
                        Watch.name(sample.label, sample.index),
                        signal,
                        change.index(),
                        Watch.name(change.label(), change.index()),
                        change.deviation(),
                        step.range(),
                        AlarmKind.VECTOR,
                        run.cause().map(cause -> cause.reason() + "; ").orElse("") + reason)
                .withMoved(shifts);
    }

    @Override
    public void restart() {
        run.reset();
        changes.clear();
    }

    @Override
    public boolean hasShifted() {
        return signal != Signal.NONE;
    }

    @Override
    public double expected() {
        return 0;
    }

    @Override
    public Signal signal() {
        return signal;
    }

    @Override
    public double statistic() {
        return run.statistic();
    }

    @Override
    public double lowerLimit() {
        return run.lowerLimit();
    }

    @Override
    public double upperLimit() {
        return run.upperLimit();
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
    public List<Double> vector() {
        return Arrays.stream(vector).boxed().toList();
    }

    @Override
    public void save(TapeWriter out) {
        out.numbers(run.save()).flag(hasShifted());
        changes.save(out);
    }

    @Override
    public void restore(TapeReader in, long latest) {
        run.restore(in.numbers());
        signal = in.flag() ? Signal.CHANGED : Signal.NONE;
        changes.restore(in, latest);
    }
}
