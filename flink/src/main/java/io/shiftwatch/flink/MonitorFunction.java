package io.shiftwatch.flink;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.option.ReadLimits;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.flink.Rejection.Reason;
import io.shiftwatch.host.Shiftwatch;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.flink.api.common.accumulators.LongCounter;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.runtime.execution.SuppressRestartsException;
import org.apache.flink.streaming.api.TimerService;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.util.Collector;
import org.jspecify.annotations.Nullable;

/** Orders each key's samples and feeds them to its monitor. One plan, and so one design, serves all of a task's keys. */
@SuppressWarnings("NullAway.Init") // Flink calls open before anything else.
final class MonitorFunction extends KeyedProcessFunction<String, Sample, KeyedAlarm> {
    /** Names the accumulator of streams that ended or expired with their chart ready. */
    static final String WATCHED = "shiftwatch-streams-watched";

    private static final long serialVersionUID = 1;

    private final MonitorOperator.Settings settings;
    private final long expiry;
    private final int rowsEach;
    private final @Nullable ZeroFill zeros;
    private transient Shiftwatch host;
    private transient MonitorPlan plan;
    private transient boolean needsGaps;
    private transient LongCounter watched;
    private transient KeyStates kept;
    private transient WaitingSamples waiting;

    MonitorFunction(MonitorOperator.Settings settings, long expiry, int rowsEach, @Nullable ZeroFill zeros) {
        this.zeros = zeros;
        this.rowsEach = rowsEach;
        this.settings = settings;
        this.expiry = expiry;
    }

    static Shiftwatch host(MonitorOperator.Settings settings, ClassLoader loader) {
        Shiftwatch.Builder builder = Shiftwatch.builder().classLoader(loader);
        settings.configure(builder);
        return builder.build();
    }

    /** Takes its state from the task, before any sample. */
    void use(KeyStates states, WaitingSamples samples) {
        kept = states;
        waiting = samples;
    }

    @Override
    public void open(OpenContext context) {
        host = host(settings, getRuntimeContext().getUserCodeClassLoader());
        plan = host.plan(settings.choose(host));
        needsGaps = rowsEach != 1 || zeros != null || plan.start().followsTime();
        watched = getRuntimeContext().getLongCounter(WATCHED);
    }

    @Override
    public void close() {
        if (host != null) {
            host.close();
        }
    }

    @Override
    public void processElement(Sample sample, Context context, Collector<KeyedAlarm> out) throws Exception {
        if (sample.isGap() && !needsGaps) {
            return;
        }
        if (sample.time() <= context.timerService().currentWatermark()) {
            kept.update(take(sample, state(), context, out));
        } else {
            waiting.add(sample);
        }
    }

    @Override
    public void onTimer(long time, OnTimerContext context, Collector<KeyedAlarm> out) throws Exception {
        // The state is read and written once, since a backend on disk copies all its bytes each time.
        KeyState state = state();
        for (Sample sample : waiting.take(time)) {
            state = take(sample, state, context, out);
        }
        if (state == null) {
            return;
        }
        // In batch mode a timer that a timer has set never fires, so the end of the input is not left to one.
        boolean ended = context.timerService().currentWatermark() == Long.MAX_VALUE && waiting.isEmpty();
        if (ended || (state.wakeTime == time && idleAt(state) <= time)) {
            forget(state, context, out);
            return;
        }
        if (state.wakeTime == time) {
            wakeWhenIdle(state, context.timerService());
        }
        kept.update(state);
    }

    private @Nullable KeyState state() throws IOException {
        KeyState state = kept.value();
        if (state != null && state.rowsEach != rowsEach) {
            throw new SuppressRestartsException(ShiftwatchException.badInput(
                    "The saved state was made with " + subgroups(state.rowsEach) + ", and this job has "
                            + subgroups(rowsEach) + ". Give the same, or start without the savepoint."));
        }
        return state;
    }

    private static String subgroups(int rows) {
        return rows == 0 ? "--subgroup" : rows == 1 ? "a sample in each row" : "--subgroup-size " + rows;
    }

    /** Returns the key's state after the sample, which is new if there was none or it had expired. */
    private KeyState take(Sample sample, @Nullable KeyState before, Context context, Collector<KeyedAlarm> out) {
        KeyState state = before;
        if (state != null && sample.time() > idleAt(state)) {
            forget(state, context, out);
            state = null;
        }
        if (state == null) {
            state = new KeyState(rowsEach);
        }
        if (sample.time() < state.lastTime) {
            if (!sample.isGap()) {
                reject(sample, Reason.LATE, "Its stream has already reached the time " + state.lastTime + ".", context);
            }
            return state;
        }
        state.lastTime = sample.time();
        // One timer for each key is moved on when it fires, which is cheaper than moving it at every sample.
        if (state.wakeTime == Long.MIN_VALUE || idleAt(state) < state.wakeTime) {
            wakeWhenIdle(state, context.timerService());
        }
        if (zeros != null) {
            fill(zeros, sample, state, context, out);
        } else if (rowsEach == 1) {
            chart(sample, state, context, out);
        } else {
            gather(sample, state, context, out);
        }
        return state;
    }

    private void fill(ZeroFill zeros, Sample row, KeyState state, Context context, Collector<KeyedAlarm> out) {
        Stream<Sample> due;
        try {
            due = zeros.before(row, state);
        } catch (ShiftwatchException tooMany) {
            reject(row, Reason.INVALID, String.valueOf(tooMany.getMessage()), context);
            return;
        }
        due.forEach(zero -> chart(zero, state, context, out));
        chart(row, state, context, out);
    }

    private void gather(Sample row, KeyState state, Context context, Collector<KeyedAlarm> out) {
        if (state.subgroup != null && state.subgroup.endsBefore(row)) {
            closeSubgroup(state, context, out);
        }
        if (state.subgroup == null) {
            if (rowsEach == 0 && row.subgroup().isEmpty()) {
                reject(row, Reason.INVALID, "The first row of a stream must name its subgroup.", context);
                return;
            }
            state.subgroup = new OpenSubgroup(row);
        }
        OpenSubgroup open = state.subgroup;
        if (!open.add(row)) {
            reject(
                    row,
                    Reason.INVALID,
                    "Its subgroup has more than " + ReadLimits.SUBGROUP
                            + " values, which is the limit. Check --subgroup and --subgroup-size.",
                    context);
        }
        if (open.rows() == rowsEach) {
            closeSubgroup(state, context, out);
        }
    }

    private void closeSubgroup(KeyState state, Context context, Collector<KeyedAlarm> out) {
        OpenSubgroup open = state.subgroup;
        state.subgroup = null;
        if (open != null) {
            chart(open.sample(), state, context, out);
        }
    }

    private void chart(Sample sample, KeyState state, Context context, Collector<KeyedAlarm> out) {
        String refusal = state.refusal();
        if (refusal != null) {
            if (!sample.isGap()) {
                reject(sample, Reason.UNUSABLE_BASELINE, refusal, context);
            }
        } else if (sample.isGap()) {
            monitor(state).skip(1);
        } else {
            feed(sample, state, context).forEach(out::collect);
        }
    }

    private List<KeyedAlarm> feed(Sample sample, KeyState state, Context context) {
        Monitor monitor = monitor(state);
        long before = monitor.samples();
        try {
            return sample.feed(monitor).isEmpty()
                    ? List.of()
                    : monitor.alarms().stream()
                            .map(alarm -> keyed(alarm, sample, alarm.index() <= before, state))
                            .toList();
        } catch (ShiftwatchException refusal) {
            if (refusal.category() != ShiftwatchException.Category.BAD_INPUT) {
                throw refusal;
            }
            String why = String.valueOf(refusal.getMessage());
            // A monitor does not count a bad sample. If it counted this one, the fault is in the baseline that it ends.
            boolean counted = monitor.samples() > before;
            if (counted) {
                state.refuse(why);
            } else {
                monitor.skip(1);
            }
            reject(sample, counted ? Reason.UNUSABLE_BASELINE : Reason.INVALID, why, context);
            return List.of();
        }
    }

    /** An alarm at an earlier sample revises the spike there, and takes its time and row. */
    private static KeyedAlarm keyed(Alarm alarm, Sample sample, boolean revision, KeyState state) {
        Sample signalled = revision && state.spike != null ? state.spike : sample;
        state.spike = alarm.kind() == AlarmKind.SPIKE ? sample : null;
        return new KeyedAlarm(signalled, alarm, revision);
    }

    private Monitor monitor(KeyState state) {
        try {
            return state.monitor(plan);
        } catch (ShiftwatchException otherSettingsOrDamage) {
            throw new SuppressRestartsException(otherSettingsOrDamage);
        }
    }

    private void reject(Sample sample, Reason reason, String message, Context context) {
        context.output(MonitorOperator.REJECTED, new Rejection(sample.key(), reason, message, sample));
    }

    /** Without an expiry this is the end of time, which the watermark reaches when the input ends. */
    private long idleAt(KeyState state) {
        return expiry == Long.MAX_VALUE || state.lastTime > Long.MAX_VALUE - expiry
                ? Long.MAX_VALUE
                : state.lastTime + expiry;
    }

    private void wakeWhenIdle(KeyState state, TimerService timers) {
        state.wakeTime = idleAt(state);
        timers.registerEventTimeTimer(state.wakeTime);
    }

    private void forget(KeyState state, Context context, Collector<KeyedAlarm> out) {
        closeSubgroup(state, context, out);
        if (state.refusal() == null) {
            Monitor monitor = monitor(state);
            if (monitor.baseline().isEmpty()) {
                String why = "The stream stopped after " + monitor.samples() + " of the " + monitor.baselineLength()
                        + " samples that its baseline takes.";
                context.output(
                        MonitorOperator.REJECTED, new Rejection(context.getCurrentKey(), Reason.TOO_SHORT, why, null));
            } else if (monitor.samples() > 0) {
                watched.add(1L);
            }
        }
        kept.clear();
    }
}
