package io.shiftwatch.app.monitor.summary;

import static io.shiftwatch.app.monitor.summary.Wording.count;
import static io.shiftwatch.app.monitor.summary.Wording.level;
import static io.shiftwatch.app.monitor.summary.Wording.place;
import static io.shiftwatch.app.monitor.summary.Wording.subject;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Signal;
import io.shiftwatch.app.monitor.run.AlarmEvents;
import io.shiftwatch.app.monitor.run.BaselineSignal;
import io.shiftwatch.app.monitor.run.StreamRun;
import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.output.Table;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.AfterAlarm;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells a person the verdict, then the alarms, then what was assumed. */
public final class StreamSummary {
    /** More alarms than these are told as events. */
    private static final int FEW = 5;

    private final AlarmEvents events;
    private int listed;
    private final List<Alarm> alarms = new ArrayList<>();
    /** For each listed alarm, the label of its last signal, or null while it lasts. */
    private final List<@Nullable String> ends = new ArrayList<>();

    /** The places of the listed alarms that last. */
    private final List<Integer> lasting = new ArrayList<>();

    private List<BaselineSignal> baselineSignals = List.of();
    private boolean baselineSeen;

    private @Nullable String firstLabel;
    private @Nullable String latestLabel;
    private long latestIndex;
    private double firstExpected;

    /** Keeps at most this many alarms, and this many events. */
    public StreamSummary(int alarms, int events) {
        this.listed = alarms;
        this.events = new AlarmEvents(events);
    }

    /** Keeps no further alarm. */
    public void stopListing() {
        listed = alarms.size();
    }

    /** Returns the events, if the run has too many alarms to tell one by one. An event is measured by the level alone. */
    public Optional<AlarmEvents> events(StreamRun run) {
        return run.alarms() > FEW
                        && run.plan().settings().variables().isEmpty()
                        && !Watched.hasSpread(run.plan().settings())
                ? Optional.of(events)
                : Optional.empty();
    }

    /** Takes a sample that the monitor has just seen, with the alarms that begin at it. */
    public void sample(Monitor monitor, SampleBuffer sample, List<Alarm> begun) {
        if (!baselineSeen && monitor.baseline().isPresent()) {
            baselineSeen = true;
            baselineSignals = BaselineSignal.of(monitor).orElse(List.of());
        }
        Alarm first = begun.isEmpty() ? null : begun.get(0);
        if (first != null && !alarms.isEmpty() && first.revises(alarms.get(alarms.size() - 1))) {
            alarms.set(alarms.size() - 1, first);
        } else if (first != null || !lasting.isEmpty()) {
            endAlarms(monitor, begun);
            begun.forEach(alarm -> begin(monitor, alarm));
        }
        events.sample(monitor, sample, first);
        latestLabel = sample.label();
        latestIndex = monitor.samples();
        if (firstLabel == null) {
            firstLabel = latest();
        }
    }

    private void begin(Monitor monitor, Alarm alarm) {
        firstExpected = alarms.isEmpty() ? monitor.expected() : firstExpected;
        if (alarms.size() < listed) {
            lasting.add(alarms.size());
            alarms.add(alarm);
            ends.add(null);
        }
    }

    /** Ends each alarm whose chart has fallen silent, or has begun another. */
    private void endAlarms(Monitor monitor, List<Alarm> begun) {
        for (Iterator<Integer> places = lasting.iterator(); places.hasNext(); ) {
            int place = places.next();
            int chart = alarms.get(place).chartIndex();
            if (monitor.reading(chart).signal() == Signal.NONE
                    || begun.stream().anyMatch(alarm -> alarm.chartIndex() == chart)) {
                ends.set(place, latest());
                places.remove();
            }
        }
    }

    private String latest() {
        return latestLabel == null ? Long.toString(latestIndex) : latestLabel;
    }

    /**
     * Puts the finished run into words.
     *
     * @param remedy what to offer if the baseline fails a check; null if that is for the summary of all the streams
     * @param brief whether the table of events, if there is one, takes the place of the table of alarms
     */
    public Account account(StreamRun run, @Nullable AutoCommand remedy, boolean brief) {
        Account account = new Account();
        if (!run.failedChecks().isEmpty()) {
            account.caution(
                    "The false-alarm rate is unknown, and the verdict below may mislead: the baseline "
                            + run.failedChecks().stream().map(Wording::doubt).collect(Collectors.joining(" and "))
                            + ".",
                    remedy == null ? null : remedy.replacing(List.of(run)));
        }
        if (alarms.isEmpty() && run.state().isPresent()) {
            account.say(nothingNew(run));
            if (run.hasBaseline()) {
                account.say(Watched.sentence(run.plan()));
            }
        } else if (alarms.isEmpty()) {
            account.say(
                    run.charted() == 0
                            ? "Nothing was watched: no sample follows the baseline."
                            : "No alarm: the chart" + (run.plan().charts().size() > 1 ? "s" : "") + " saw no "
                                    + (Watched.hasSpread(run.plan().settings()) ? "change" : "shift") + " in "
                                    + subject(run) + " over " + count(run.charted(), "sample") + ".");
            if (run.charted() > 0) {
                account.say(Watched.sentence(run.plan()));
            }
        } else {
            events(run).ifPresentOrElse(many -> EventSummary.verdict(run, many, account), () -> verdict(run, account));
            if (brief && events(run).isPresent()) {
                account.list(EventSummary.table(run, events.largest()));
                account.note(EventSummary.legend(events) + " --format json lists every alarm.");
            } else {
                list(run, account);
            }
            run.provisionalAlarm().ifPresent(account::say);
            afterAlarm(run, account);
        }
        run.state()
                .ifPresent(state -> account.fact(
                        "State",
                        count(run.earlierSamples(), "sample")
                                + (run.isStartedLate() ? " before --from; " : " from earlier runs; ")
                                + count(state.skipped(), "row") + " passed over as already read."));
        if (run.hasBaseline()) {
            new Assumptions(account, baselineSignals)
                    .add(run, firstLabel == null ? "none new" : firstLabel + " to " + latest());
        }
        return account;
    }

    private static String nothingNew(StreamRun run) {
        Monitor monitor = run.monitor();
        if (!run.hasBaseline()) {
            return "Nothing is watched yet: the baseline has " + monitor.gathered() + " of its "
                    + monitor.baselineLength() + " samples.";
        }
        String start = "No new alarm in " + count(monitor.samples() - run.earlierSamples(), "new sample") + " of "
                + subject(run) + ".";
        if (monitor.gathered() > 0) {
            return start + " A new baseline has " + count(monitor.gathered(), "sample") + " so far.";
        }
        return monitor.signal() == Signal.NONE
                ? start
                : start + " The chart still signals " + Wording.direction(monitor.signal())
                        + ", from an earlier alarm.";
    }

    private void verdict(StreamRun run, Account account) {
        Alarm first = alarms.get(0);

        Baseline baseline = run.baseline();
        account.say((run.alarms() == 1 ? "Alarm at " : run.alarms() + " alarms. The first is at ")
                + place(run, first.label()) + ": " + Wording.happening(subject(run), first) + ".");
        first.reason()
                .filter(reason -> first.kind() != AlarmKind.SPIKE)
                .ifPresent(reason -> account.say("Why: " + reason + "."));
        double usual = baseline.model().isPresent() ? firstExpected : baseline.mean();
        String distance = Wording.distance(run, first.shift(), usual, baseline);
        String began = "The change most likely began at " + place(run, first.changeLabel()) + ".";
        if (first.kind() == AlarmKind.SPIKE) {
            account.say("It reached " + level(run, usual + first.shift(), baseline) + ", " + distance);
        } else if (first.kind() == AlarmKind.VECTOR) {
            account.say(began + " From there to the alarm, the mean was");
            account.say("a Mahalanobis distance of " + Numbers.significant(first.shift(), 3) + " from the baseline's.");
        } else if (first.ratio().isPresent()) {
            account.say(began + " From there to the alarm, the sd was "
                    + Wording.amount(run, baseline.sd() + first.shift(), 3) + ",");
            account.say("which is " + Numbers.significant(first.ratio().getAsDouble(), 3) + " times the in-control "
                    + Wording.amount(run, baseline.sd(), 3) + ".");
        } else if (first.direction() == Signal.CHANGED) {
            account.say(began);
        } else if (baseline.model().filter(model -> !model.periods().isEmpty()).isPresent()) {
            account.say(began + " From there to the alarm, the values were on average");
            account.say(Wording.signed(run, first.shift()) + " ("
                    + Numbers.significant(Math.abs(first.shift()) / baseline.sd(), 2)
                    + " sd) from what the season led one to expect.");
        } else {
            account.say(began + " From there to the alarm, the mean was " + level(run, usual + first.shift(), baseline)
                    + ",");
            account.say(distance);
        }
        alarms.stream()
                .filter(alarm -> (alarm.kind() == AlarmKind.SPREAD) != (first.kind() == AlarmKind.SPREAD))
                .findFirst()
                .ifPresent(other ->
                        account.say("At " + place(run, other.label()) + ", " + Wording.happening(subject(run), other)
                                + (other.direction() == first.direction() ? " too." : ".")));
    }

    private void list(StreamRun run, Account account) {
        Table table = new Table()
                .words("Alarm at")
                .numbers("Sample")
                .words("Direction")
                .words("Change began")
                .words(Numbers.significant(100 * run.plan().settings().confidence(), 8) + "% range")
                .numbers("Shift")
                .words("Signals until");
        boolean reasons = alarms.stream().anyMatch(alarm -> alarm.reason().isPresent());
        boolean several = run.plan().charts().size() > 1;
        table = several ? table.words("Chart") : table;
        table = reasons ? table.words("Why") : table;
        for (int i = 0; i < alarms.size(); i++) {
            Alarm alarm = alarms.get(i);
            List<String> row = new ArrayList<>(List.of(
                    alarm.label(),
                    Long.toString(alarm.index()),
                    Wording.direction(alarm),
                    alarm.changeLabel(),
                    alarm.changeFirstLabel()
                            + (alarm.changeFirstIndex() == alarm.changeLastIndex()
                                    ? ""
                                    : " to " + alarm.changeLastLabel()),
                    Wording.shift(run, alarm),
                    Objects.requireNonNullElse(ends.get(i), latest() + " (the last sample)")));
            if (several) {
                row.add(alarm.chart());
            }
            if (reasons) {
                row.add(alarm.reason().orElse("the statistic passed its limit"));
            }
            table.row(row);
        }
        account.list(table);
        if (run.alarms() > alarms.size()) {
            account.note("And " + (run.alarms() - alarms.size()) + " more. --format json lists them all.");
        }
    }

    private void afterAlarm(StreamRun run, Account account) {
        AfterAlarm action = run.plan().settings().afterAlarm();
        if (action == AfterAlarm.REBASELINE) {
            account.note("After each alarm, the next " + run.monitor().rebaselineLength()
                    + " samples set a new baseline and are not watched.");
        } else if (action == AfterAlarm.RESTART) {
            account.note("The chart restarts after each signal, so a lasting shift keeps raising alarms.");
        } else if (events.signals() > 1) {
            account.note("The chart runs on after an alarm, so one shift can raise several, or signal after it has"
                    + " passed. See --after-alarm.");
        }
    }
}
