package io.shiftwatch.app.monitor.summary;

import static io.shiftwatch.app.monitor.summary.Wording.count;
import static io.shiftwatch.app.monitor.summary.Wording.level;
import static io.shiftwatch.app.monitor.summary.Wording.place;
import static io.shiftwatch.app.monitor.summary.Wording.subject;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Signal;
import io.shiftwatch.app.monitor.run.AlarmEvents;
import io.shiftwatch.app.monitor.run.StreamRun;
import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.output.Table;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.AfterAlarm;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import java.util.ArrayList;
import java.util.List;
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
    /** For each listed alarm that is over, the label of its last signal. */
    private final List<String> ends = new ArrayList<>();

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

    /** Returns the events, if the run has too many alarms to tell one by one. */
    public Optional<AlarmEvents> events(StreamRun run) {
        return run.alarms() > FEW ? Optional.of(events) : Optional.empty();
    }

    /** Takes a sample that the monitor has just seen, with the alarm that begins at it. */
    public void sample(Monitor monitor, SampleBuffer sample, @Nullable Alarm alarm) {
        if (alarm != null && !alarms.isEmpty() && alarm.revises(alarms.get(alarms.size() - 1))) {
            alarms.set(alarms.size() - 1, alarm);
        } else if (alarm != null) {
            firstExpected = alarms.isEmpty() ? monitor.expected() : firstExpected;
            endAlarm();
            if (alarms.size() < listed) {
                alarms.add(alarm);
            }
        }
        if (monitor.signal() == Signal.NONE) {
            endAlarm();
        }
        events.sample(monitor, sample, alarm);
        latestLabel = sample.label();
        latestIndex = monitor.samples();
        if (firstLabel == null) {
            firstLabel = latest();
        }
    }

    private void endAlarm() {
        if (ends.size() < alarms.size()) {
            ends.add(latest());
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
        } else if (alarms.isEmpty()) {
            account.say(
                    run.charted() == 0
                            ? "Nothing was watched: no sample follows the baseline."
                            : "No alarm: the chart saw no shift in " + subject(run) + " over "
                                    + count(run.charted(), "sample") + ".");
        } else {
            events(run).ifPresentOrElse(many -> EventSummary.verdict(run, many, account), () -> verdict(run, account));
            if (brief && events(run).isPresent()) {
                account.list(EventSummary.table(events.largest()));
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
                        count(run.earlierSamples(), "sample") + " from earlier runs; " + count(state.skipped(), "row")
                                + " passed over as already read."));
        if (run.hasBaseline()) {
            new Assumptions(account).add(run, firstLabel == null ? "none new" : firstLabel + " to " + latest());
        }
        return account;
    }

    private static String nothingNew(StreamRun run) {
        Monitor monitor = run.monitor();
        if (!run.hasBaseline()) {
            return "Nothing is watched yet: the baseline has " + monitor.samples() + " of its "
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
                + place(run, first.label()) + ": " + subject(run) + " " + Wording.happening(first) + ".");
        first.reason()
                .filter(reason -> first.kind() != AlarmKind.SPIKE)
                .ifPresent(reason -> account.say("Why: " + reason + "."));
        double usual = baseline.model().isPresent() ? firstExpected : baseline.mean();
        String distance = Wording.distance(run, first.shift(), usual, baseline);
        String began = "The change most likely began at " + place(run, first.changeLabel()) + ".";
        if (first.kind() == AlarmKind.SPIKE) {
            account.say("It reached " + level(usual + first.shift(), baseline) + ", " + distance);
        } else if (first.direction() == Signal.CHANGED) {
            account.say(began);
        } else if (baseline.model().filter(model -> !model.periods().isEmpty()).isPresent()) {
            account.say(began + " From there to the alarm, the values were on average");
            account.say(Wording.signed(first.shift()) + " ("
                    + Numbers.significant(Math.abs(first.shift()) / baseline.sd(), 2)
                    + " sd) from what the season led one to expect.");
        } else {
            account.say(
                    began + " From there to the alarm, the mean was " + level(usual + first.shift(), baseline) + ",");
            account.say(distance);
        }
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
        table = reasons ? table.words("Why") : table;
        for (int i = 0; i < alarms.size(); i++) {
            Alarm alarm = alarms.get(i);
            List<String> row = new ArrayList<>(List.of(
                    alarm.label(),
                    Long.toString(alarm.index()),
                    Wording.direction(alarm.direction()),
                    alarm.changeLabel(),
                    alarm.changeFirstLabel()
                            + (alarm.changeFirstIndex() == alarm.changeLastIndex()
                                    ? ""
                                    : " to " + alarm.changeLastLabel()),
                    Wording.shift(alarm),
                    i < ends.size() ? ends.get(i) : latest() + " (the last sample)"));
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
