package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.FittedProcess;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.Whitening;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.changepoint.Change;
import io.shiftwatch.engines.changepoint.ChangeFinder;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What runs from one baseline to the next: the filter if there is one, the chart, and the search for the change. */
final class Watch {
    private final InControl inControl;
    private final ChartRun run;
    private final ChangeFinder changes;
    private final @Nullable Whitening whitening;
    private final double[] filterState;
    private final boolean restarts;
    private final double confidence;
    private Signal signal = Signal.NONE;

    Watch(MonitorPlan plan, Baseline baseline) {
        this.inControl = baseline.inControl();
        this.run = plan.startRun(inControl);
        this.changes = new ChangeFinder(inControl, plan.kind().likelihood(plan.process()));
        this.whitening = baseline.fitted().flatMap(FittedProcess::whitening).orElse(null);
        this.filterState = whitening == null ? new double[0] : whitening.start();
        this.restarts = plan.settings().afterAlarm() == AfterAlarm.RESTART;
        this.confidence = plan.settings().confidence();
    }

    /** Charts sample number {@code index}, and returns the alarm that begins at it, if one does. */
    Optional<Alarm> take(long index, @Nullable String label, double observed, double size, double[] exogenous) {
        double measured = whitening == null ? observed : whitening.adjusted(observed, exogenous);
        double deviation = inControl.deviation(measured, size);
        double value = whitening == null ? observed : whitening.next(filterState, observed, exogenous);
        if (signal != Signal.NONE && restarts) {
            run.reset();
            changes.clear(Signal.UP);
            changes.clear(Signal.DOWN);
        }
        Signal before = signal;
        signal = run.update(value, size);
        changes.add(index, label, value, size, measured);
        if (signal == Signal.NONE) {
            return Optional.empty();
        }
        Optional<Alarm> alarm = signal == before ? Optional.empty() : Optional.of(alarm(index, label, deviation));
        changes.clear(signal);
        return alarm;
    }

    private Alarm alarm(long index, @Nullable String label, double deviation) {
        Change change = changes.likeliest(signal).orElseGet(() -> new Change(index, label, deviation));
        return new Alarm(
                index,
                name(label, index),
                signal,
                change.index(),
                name(change.label(), change.index()),
                change.deviation() * inControl.sd(),
                changes.range(signal, change, confidence));
    }

    static String name(@Nullable String label, long index) {
        return label == null ? Long.toString(index) : label;
    }

    ChartRun run() {
        return run;
    }

    Signal signal() {
        return signal;
    }

    void save(TapeWriter out) {
        out.text(signal.name()).numbers(run.save()).numbers(filterState);
        changes.save(out);
    }

    /** Takes over what was saved after sample number {@code latest}. */
    void restore(TapeReader in, long latest) {
        signal = in.constant(Signal.class);
        run.restore(in.numbers());
        double[] filter = in.numbers();
        in.require(filter.length == filterState.length);
        System.arraycopy(filter, 0, filterState, 0, filter.length);
        changes.restore(in, latest);
    }
}
