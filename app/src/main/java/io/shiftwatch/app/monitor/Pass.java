package io.shiftwatch.app.monitor;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.state.Resumed;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.data.sample.SampleStream;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.host.MonitorFlags;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pass of a monitor over a stream, and what is known at its end. */
final class Pass {
    private final SampleReader series;
    private final Monitor monitor;
    private final SampleStream lane;
    private final MonitorOutput output;
    private final @Nullable Resumed state;
    private final long earlierSamples;
    private final long earlierCharted;
    private final boolean exposures;

    private final Baselines baselines = new Baselines();
    private @Nullable MonitorPlan firstPlan;

    private long alarms;
    private @Nullable Alarm firstAlarm;
    private @Nullable Reliability reliability;

    /** Starts a stream. Its length counts only if the baseline is left to its default. */
    Pass(SampleReader series, SampleStream lane, MonitorPlan plan, int length, MonitorOutput output) {
        this(series, lane, start(plan, length), null, output);
    }

    /** Goes on with a stream of a state file. */
    Pass(SampleReader series, SampleStream lane, Resumed state, MonitorOutput output) {
        this(series, lane, state.monitor(), state, output);
    }

    private Pass(
            SampleReader series, SampleStream lane, Monitor monitor, @Nullable Resumed state, MonitorOutput output) {
        this.series = series;
        this.lane = lane;
        this.state = state;
        this.output = output;
        this.exposures = series.layout().exposureColumn().isPresent();
        this.monitor = monitor;
        this.earlierSamples = monitor.samples();
        this.earlierCharted = monitor.charted();
        if (earlierSamples > 0) {
            followBaseline();
            output.resume(monitor);
        }
    }

    private static Monitor start(MonitorPlan plan, int length) {
        try {
            return plan.start(length);
        } catch (ShiftwatchException refusal) {
            throw reword(refusal, "", plan.needsLength() ? baselineFlags(plan) : "");
        }
    }

    /** Takes the stream's next sample. */
    void take(SampleBuffer sample) {
        Optional<Alarm> alarm = update(sample);
        followBaseline();
        if (alarm.isPresent()) {
            if (alarms++ == 0) {
                firstAlarm = alarm.get();
            }
            output.alarm(alarm.get());
        }
        output.sample(sample, monitor);
    }

    private void followBaseline() {
        Baseline ended = baselines.follow(monitor);
        if (ended != null) {
            firstPlan = firstPlan == null ? monitor.plan() : firstPlan;
            output.baseline(ended, monitor.plan());
        }
    }

    /** Ends the stream, or refuses one that was too short. */
    void end() {
        // Known values need no sample to become a baseline.
        followBaseline();
        if (state == null && monitor.baseline().isEmpty()) {
            throw ShiftwatchException.badInput("Too few samples: the baseline takes " + monitor.baselineLength()
                    + " and the data have " + monitor.samples() + ". Give a smaller --baseline, or "
                    + MonitorFlags.inPlaceOfBaseline(monitor.plan().settings()) + ".");
        }
        if (state == null) {
            monitor.checkExclusions();
        }
        output.finish(this);
    }

    private Optional<Alarm> update(SampleBuffer sample) {
        try {
            if (sample.exogenous().length > 0) {
                return monitor.updateExogenous(sample.label(), sample.values()[0], sample.exogenous());
            }
            return exposures
                    ? monitor.updateCount(sample.label(), total(sample), sample.exposure())
                    : monitor.updateSubgroup(sample.label(), sample.values(), sample.count());
        } catch (ShiftwatchException refusal) {
            throw monitor.baseline().isEmpty() && monitor.samples() == monitor.baselineLength()
                    ? reword(refusal, "", baselineFlags(monitor.plan()))
                    : reword(refusal, series.place(sample.row()) + ": ", "");
        }
    }

    private static double total(SampleBuffer sample) {
        double total = 0;
        for (int i = 0; i < sample.count(); i++) {
            total += sample.values()[i];
        }
        return total;
    }

    private static String baselineFlags(MonitorPlan plan) {
        return plan.isForCounts() ? " See --baseline and --mean." : " See --baseline, --mean and --sd.";
    }

    private static ShiftwatchException reword(ShiftwatchException refusal, String before, String after) {
        return refusal.isBadInput()
                ? ShiftwatchException.badInput(before + refusal.getMessage() + after, refusal)
                : refusal;
    }

    SampleReader series() {
        return series;
    }

    SampleStream lane() {
        return lane;
    }

    Optional<Alarm> firstAlarm() {
        return Optional.ofNullable(firstAlarm);
    }

    Monitor monitor() {
        return monitor;
    }

    Optional<Resumed> state() {
        return Optional.ofNullable(state);
    }

    /** Returns the number of samples that earlier runs took. */
    long earlierSamples() {
        return earlierSamples;
    }

    /** Tells whether the first baseline has ended. Only a run with a state may stop before that. */
    boolean hasBaseline() {
        return baselines.count() > 0;
    }

    /** Returns the first baseline in force during this pass. */
    Baseline baseline() {
        return baselines.kept().get(0);
    }

    Baselines baselines() {
        return baselines;
    }

    /** Returns the plan that the chart started with, after the first baseline. */
    MonitorPlan plan() {
        return firstPlan == null ? monitor.plan() : firstPlan;
    }

    /** Returns the number of samples at the end that went to a new baseline too short to use. */
    private long unfinished() {
        return state == null ? monitor.gathered() : 0;
    }

    long alarms() {
        return alarms;
    }

    /** Returns the number of this pass's samples outside the baselines. */
    long charted() {
        return monitor.charted() - earlierCharted;
    }

    /** Computes how often the chart would alarm without a shift. Ask at the end. */
    Reliability reliability() {
        if (reliability == null) {
            reliability = new Reliability(plan(), charted());
        }
        return reliability;
    }

    /** Returns every warning so far, those of {@link #reliability()} included if it was asked for. */
    List<String> warnings() {
        List<String> unwatched = charted() > 0 || state != null
                ? List.of()
                : List.of("The baseline took every sample, so none was watched. Give a smaller --baseline.");
        List<String> cutShort = unfinished() == 0
                ? List.of()
                : List.of("The data end before the new baseline does, so the " + Wording.count(unfinished(), "sample")
                        + " after the last alarm went unwatched.");
        return Stream.of(
                        lane.key() == null ? series.warnings() : lane.warnings(),
                        state().map(Resumed::warnings).orElse(List.of()),
                        baselines.warnings(),
                        unwatched,
                        cutShort,
                        plan().warnings(),
                        monitor.warnings(),
                        reliability == null ? List.<String>of() : reliability.warnings())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }
}
