package io.shiftwatch.app.monitor;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.state.StateFile;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.data.sample.SampleStream;
import io.shiftwatch.data.sample.StreamListener;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.MonitorPlan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A pass for each key of a series, all from one plan. Bad input ends only the stream that it is in. */
final class Fleet implements StreamListener {
    /** The samples of a pipe, over all keys, that may wait for their baselines' lengths. */
    private static final int MOST_WAITING = 1_000_000;

    private final SampleReader series;
    private final MonitorPlan plan;
    private final FleetOptions options;
    private final @Nullable StateFile state;
    private final @Nullable Census census;
    private final FleetOutput output;
    private final FleetWarnings warnings;
    private final List<Group> groups = new ArrayList<>();
    private @Nullable Outlook outlook;
    private int keys;
    private int waiting;

    /** Takes a census if one was made. Without it, a default baseline makes each key's samples wait. */
    Fleet(
            SampleReader series,
            MonitorPlan plan,
            FleetOptions options,
            @Nullable StateFile state,
            @Nullable Census census,
            FleetOutput output,
            FleetWarnings warnings) {
        this.series = series;
        this.plan = plan;
        this.options = options;
        this.state = state;
        this.census = census;
        this.output = output;
        this.warnings = warnings;
    }

    void run() {
        if (state != null) {
            state.check(plan);
        }
        series.listen(this);
        for (SampleBuffer sample = series.next(); sample != null; sample = series.next()) {
            Group group = groups.get(sample.stream());
            if (group.pass == null) {
                hold(group, sample);
            } else {
                take(group, group.pass, sample);
            }
        }
        groups.forEach(this::end);
        output.finish(this);
    }

    @Override
    public void found(SampleStream lane) {
        Group group = new Group(lane, output.stream(Objects.requireNonNull(lane.key())));
        groups.add(group);
        if (state != null) {
            group.pass = new Pass(series, lane, state.resume(series, lane, plan), group.output);
        }
        options.checkLimit(groups.size() + absent());
        if (group.key().isEmpty()) {
            return;
        }
        options.excess(++keys).ifPresent(warnings::once);
        if (state == null && (census != null || !plan.needsLength())) {
            start(group, census == null ? 0 : census.length(lane));
        }
    }

    private void start(Group group, int length) {
        List<SampleBuffer> held = group.waiting == null ? List.of() : group.waiting;
        group.waiting = null;
        waiting -= held.size();
        Pass pass;
        try {
            pass = new Pass(series, group.lane, plan, length, group.output);
        } catch (ShiftwatchException refusal) {
            refused(group.lane, refusal);
            return;
        }
        group.pass = pass;
        for (int i = 0; i < held.size() && group.error == null; i++) {
            take(group, pass, held.get(i));
        }
    }

    private void hold(Group group, SampleBuffer sample) {
        if (++waiting > MOST_WAITING) {
            throw ShiftwatchException.badInput("More than " + MOST_WAITING + " samples are waiting for the lengths of"
                    + " their baselines, which is the limit. Give --baseline, or a file in place of the pipe.");
        }
        group.waiting = group.waiting == null ? new ArrayList<>() : group.waiting;
        group.waiting.add(sample.copy());
        if (group.waiting.size() == MonitorPlan.READ_AHEAD) {
            start(group, MonitorPlan.READ_AHEAD);
        }
    }

    private void take(Group group, Pass pass, SampleBuffer sample) {
        try {
            pass.take(sample);
        } catch (ShiftwatchException refusal) {
            refused(group.lane, refusal);
        }
    }

    private void end(Group group) {
        if (group.error == null && group.pass == null) {
            start(group, group.waiting == null ? 0 : group.waiting.size());
        }
        try {
            group.finished().ifPresent(Pass::end);
        } catch (ShiftwatchException refusal) {
            refused(group.lane, refusal);
        }
    }

    @Override
    public void refused(SampleStream lane, ShiftwatchException refusal) {
        refusal.rethrowUnlessBadInput();
        Group group = groups.get(lane.number());
        if (group.waiting != null && group.waiting.size() >= Baseline.USUAL_LEAST) {
            start(group, group.waiting.size());
        }
        if (group.error != null) {
            return;
        }
        String error = String.valueOf(refusal.getMessage());
        group.error = error;
        lane.stop();
        if (state != null) {
            state.abandon(lane);
        }
        output.failed(group.key(), error);
        warnings.failed(group.key(), error);
    }

    SampleReader series() {
        return series;
    }

    /** Returns the plan that all streams started from. */
    MonitorPlan plan() {
        return plan;
    }

    FleetOptions options() {
        return options;
    }

    /** Returns the streams, in the order of their first rows. */
    List<Group> groups() {
        return groups;
    }

    /** Returns the streams that alarmed, the earliest in its stream first; then those that failed; then the rest. */
    List<Group> ranked() {
        return groups.stream().sorted(Comparator.comparingLong(Fleet::rank)).toList();
    }

    private static long rank(Group group) {
        return group.pass != null && group.alarms() > 0
                ? group.pass.firstAlarm().orElseThrow().index()
                : Long.MAX_VALUE - (group.error == null ? 0 : 1);
    }

    /** Returns the passes that ran to the end. */
    Stream<Pass> passes() {
        return groups.stream().map(Group::finished).flatMap(Optional::stream);
    }

    long alarms() {
        return groups.stream().mapToLong(Group::alarms).sum();
    }

    long alarmed() {
        return groups.stream().filter(group -> group.alarms() > 0).count();
    }

    long failed() {
        return groups.stream().filter(group -> group.error != null).count();
    }

    boolean hasState() {
        return state != null;
    }

    /** Returns the number of streams in the state that this run has no row of. */
    int absent() {
        return state == null ? 0 : state.absent();
    }

    /** Returns how many false alarms to expect. Ask at the end. */
    Outlook outlook() {
        outlook = outlook == null ? new Outlook(this) : outlook;
        return outlook;
    }

    /** Returns the warnings that belong to no one stream. */
    List<String> warnings() {
        return Stream.concat(series.warnings().stream(), options.excess(keys).stream())
                .toList();
    }
}
