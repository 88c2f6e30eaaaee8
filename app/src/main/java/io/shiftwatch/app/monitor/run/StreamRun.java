package io.shiftwatch.app.monitor.run;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Signal;
import io.shiftwatch.app.live.WatchedInput;
import io.shiftwatch.app.state.ResumedStream;
import io.shiftwatch.data.layout.Layout;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.data.sample.SampleStream;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.baseline.Concern;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.host.MonitorFlags;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The run of a monitor over a stream, and what is known at its end. */
public final class StreamRun {
    private static final double[] NO_VECTOR = {};

    private final SampleReader series;
    private final WatchedInput input;
    private final SampleStream rows;
    private final MonitorView view;
    private final @Nullable ResumedStream state;

    private final boolean exposures;
    private final double[] vector;

    private final BaselineHistory baselines = new BaselineHistory();

    private final StuckValueCheck stuck = new StuckValueCheck();
    private Monitor monitor;

    /** Null until a signal: there may be very many streams. */
    private @Nullable AlarmEvents events;

    private boolean begun;
    private boolean startedLate;
    private long earlierSamples;
    private long earlierCharted;
    private @Nullable Alarm provisional;
    private @Nullable MonitorPlan firstPlan;

    private long alarms;
    private @Nullable Alarm firstAlarm;
    private @Nullable Alarm latestAlarm;
    private long latestAlarmRow;
    private boolean revised;
    private @Nullable FalseAlarmRate falseAlarmRate;

    /** Starts a stream. Its length counts only if the baseline is left to its default. */
    StreamRun(
            SampleReader series,
            WatchedInput input,
            SampleStream rows,
            MonitorPlan plan,
            int length,
            MonitorView view) {
        this(series, input, rows, start(plan, length), null, view);
    }

    /** Goes on with a stream of a state file. */
    StreamRun(SampleReader series, WatchedInput input, SampleStream rows, ResumedStream state, MonitorView view) {
        this(series, input, rows, state.monitor(), state, view);
    }

    private StreamRun(
            SampleReader series,
            WatchedInput input,
            SampleStream rows,
            Monitor monitor,
            @Nullable ResumedStream state,
            MonitorView view) {
        this.series = series;
        this.input = input;
        this.rows = rows;
        this.state = state;
        this.view = view;
        this.exposures = series.layout().exposureColumn().isPresent();
        this.vector = monitor.plan().settings().variables().isEmpty()
                ? NO_VECTOR
                : new double[series.layout().variables().size()];
        this.monitor = monitor;
        this.earlierSamples = monitor.samples();
        this.earlierCharted = monitor.charted();
    }

    /** Settles on the state's monitor, which may have lost a provisional row since the stream was found. */
    private void begin() {
        begun = true;
        if (state != null) {
            monitor = state.monitor();
            earlierSamples = monitor.samples();
            earlierCharted = monitor.charted();
        }
        monitor.allowReview();
        if (monitor.followsTime()) {
            rows.markPlacedByTime();
        }
        if (earlierSamples > 0) {
            followBaseline();
        }
    }

    private static Monitor start(MonitorPlan plan, int length) {
        try {
            return plan.start(length);
        } catch (ShiftwatchException refusal) {
            throw reword(refusal, "", plan.needsLength() ? baselineFlags(plan) : "");
        }
    }

    /** Takes the stream's next sample. The first may follow some that were passed over. */
    void take(SampleBuffer sample, long passedOver) {
        if (!begun) {
            begin();
            if (passedOver > 0) {
                monitor.passOver(passedOver);
                earlierSamples = passedOver;
                startedLate = true;
            }
        }
        Alarm alarm = update(sample).orElse(null);
        followBaseline();
        List<Alarm> begun = alarm == null ? List.of() : monitor.alarms();
        if (alarm != null) {
            begun.forEach(each -> count(each, sample));
        }
        if (alarm != null && isProvisional()) {
            provisional = alarm;
        }
        if (monitor.signal() != Signal.NONE) {
            events = events == null ? new AlarmEvents(0) : events;
            events.sample(monitor, sample, alarm);
        }
        if (!monitor.followsTime() && vector.length == 0) {
            stuck.sample(monitor, sample.label());
        }
        view.sample(this, sample, begun);
        monitor.endReview();
    }

    private void count(Alarm alarm, SampleBuffer sample) {
        revised = latestAlarm != null && alarm.revises(latestAlarm);
        latestAlarm = alarm;
        if (!revised) {
            alarms++;
            latestAlarmRow = row(sample);
        }
        firstAlarm = alarms == 1 ? alarm : firstAlarm;
    }

    /** Tells whether the latest alarm takes the place of the one before: a spike that proved to be a step. */
    public boolean isRevised() {
        return revised;
    }

    /** Returns the row of the latest alarm's sample. */
    public long alarmRow() {
        return latestAlarmRow;
    }

    private void followBaseline() {
        Baseline ended = baselines.follow(monitor);
        if (ended != null) {
            firstPlan = firstPlan == null ? monitor.plan() : firstPlan;
            view.baseline(this, ended);
        }
    }

    /** Ends the stream, or refuses one that was too short. */
    void end() {
        if (!begun) {
            begin();
        }
        // Known values need no sample to become a baseline.
        followBaseline();
        if (state == null && monitor.baseline().isEmpty()) {
            throw ShiftwatchException.badInput("Too few samples: the baseline takes " + monitor.baselineLength()
                    + " and the data have " + monitor.gathered() + (startedLate ? " from --from on" : "")
                    + ". Give a smaller --baseline"
                    + MonitorFlags.orInPlaceOfBaseline(monitor.plan().settings()) + ".");
        }
        if (state == null) {
            monitor.checkExclusions();
        }
    }

    private Optional<Alarm> update(SampleBuffer sample) {
        if (monitor.followsTime()) {
            monitor.skip(sample.gapsBefore());
            rows.instantOf(sample.label())
                    .ifPresent(millis ->
                            monitor.at(LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC)));
        }
        try {
            if (vector.length > 0) {
                vector[0] = sample.values()[0];
                System.arraycopy(sample.exogenous(), 0, vector, 1, vector.length - 1);
                return monitor.updateVector(sample.label(), vector);
            }
            if (sample.exogenous().length > 0) {
                return monitor.updateExogenous(sample.label(), sample.values()[0], sample.exogenous());
            }
            return exposures
                    ? monitor.updateCount(sample.label(), total(sample), sample.exposure())
                    : monitor.updateSubgroup(sample.label(), sample.values(), sample.count());
        } catch (ShiftwatchException refusal) {
            throw monitor.baseline().isEmpty() && monitor.gathered() == monitor.baselineLength()
                    ? reword(refusal, "", baselineFlags(monitor.plan()))
                    : reword(refusal, series.place(row(sample)) + ": ", "");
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
        if (!plan.settings().variables().isEmpty()) {
            return " See --baseline and --variables.";
        }
        return plan.isForCounts() ? " See --baseline and --mean." : " See --baseline, --mean and --sd.";
    }

    private static ShiftwatchException reword(ShiftwatchException refusal, String before, String after) {
        return refusal.isBadInput()
                ? ShiftwatchException.badInput(before + refusal.getMessage() + after, refusal)
                : refusal;
    }

    public Layout layout() {
        return series.layout();
    }

    public SampleStream rows() {
        return rows;
    }

    /** Returns a sample's row in its file, which may be one of several that were followed. */
    public long row(SampleBuffer sample) {
        return input.lines().rowInFile(sample.row());
    }

    /** Tells whether the latest sample rests on a line that may be half written. */
    public boolean isProvisional() {
        return state != null && state.isProvisional();
    }

    /** Returns a sentence about the alarm that rests on such a line, if one does. */
    public Optional<String> provisionalAlarm() {
        return Optional.ofNullable(provisional)
                .map(alarm -> "The alarm at " + alarm.label()
                        + " is provisional: its line has no line break, so it may be half written.");
    }

    /** Returns the warnings that a run which may never end must not keep for its end. */
    List<String> urgentWarnings() {
        return Stream.concat(baselines.warnings().stream(), stuck.warnings().stream())
                .toList();
    }

    public Optional<Alarm> firstAlarm() {
        return Optional.ofNullable(firstAlarm);
    }

    public Monitor monitor() {
        return monitor;
    }

    public Optional<ResumedStream> state() {
        return Optional.ofNullable(state);
    }

    /** Returns the number of samples that earlier runs took, or that were passed over. */
    public long earlierSamples() {
        return earlierSamples;
    }

    /** Tells whether the earlier samples were passed over by this run, and not taken by others. */
    public boolean isStartedLate() {
        return startedLate;
    }

    /** Tells whether the first baseline has ended. Only a run with a state may stop before that. */
    public boolean hasBaseline() {
        return baselines.count() > 0;
    }

    /** Returns the first baseline in force during this run. */
    public Baseline baseline() {
        return baselines.kept().get(0);
    }

    public BaselineHistory baselines() {
        return baselines;
    }

    /** Returns the checks that the first baseline fails, each of which voids the rate of false alarms. A short one only blurs it. */
    public List<Concern.Kind> failedChecks() {
        return !hasBaseline()
                ? List.of()
                : baseline().concerns().stream()
                        .map(Concern::kind)
                        .filter(kind -> kind != Concern.Kind.SHORT)
                        .distinct()
                        .toList();
    }

    /** Tells whether the level seems to wander: it moves within the baseline, keeps leaving for long, or drifts off. */
    public boolean wanders() {
        List<Concern.Kind> failed = failedChecks();
        return failed.contains(Concern.Kind.SHIFT)
                || (events != null && events.lasting() > 1)
                || (failed.contains(Concern.Kind.AUTOCORRELATION)
                        && events != null
                        && 2 * events.signals() > charted());
    }

    /** Returns the plan that the chart started with, after the first baseline. */
    public MonitorPlan plan() {
        return firstPlan == null ? monitor.plan() : firstPlan;
    }

    /** Returns the number of samples at the end that went to a new baseline too short to use. */
    private long unfinished() {
        return state == null ? monitor.gathered() : 0;
    }

    public long alarms() {
        return alarms;
    }

    /** Returns the number of this run's samples outside the baselines. */
    public long charted() {
        return monitor.charted() - earlierCharted;
    }

    /** Computes how often the chart would alarm without a shift. Ask at the end. */
    public FalseAlarmRate falseAlarmRate() {
        if (falseAlarmRate == null) {
            falseAlarmRate = new FalseAlarmRate(plan(), charted());
        }
        return falseAlarmRate;
    }

    /** Returns every warning so far, those of {@link #falseAlarmRate()} included if it was asked for. */
    public List<String> warnings() {
        List<String> unwatched = charted() > 0 || state != null
                ? List.of()
                : List.of("The baseline took every sample, so none was watched. Give a smaller --baseline.");
        List<String> cutShort = unfinished() == 0
                ? List.of()
                : List.of("The data end before the new baseline does, so the " + unfinished()
                        + (unfinished() == 1 ? " sample" : " samples") + " after the last alarm went unwatched.");
        return Stream.of(
                        rows.key() == null ? series.warnings() : rows.warnings(),
                        rows.key() == null ? input.warnings() : List.<String>of(),
                        state().map(ResumedStream::warnings).orElse(List.of()),
                        baselines.warnings(),
                        baselines.fitWarnings(),
                        unwatched,
                        cutShort,
                        stuck.warnings(),
                        provisionalAlarm().stream().toList(),
                        plan().warnings(),
                        monitor.warnings(),
                        falseAlarmRate == null ? List.<String>of() : falseAlarmRate.warnings())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }
}
