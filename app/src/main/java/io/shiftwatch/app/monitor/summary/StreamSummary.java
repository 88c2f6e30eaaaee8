package io.shiftwatch.app.monitor.summary;

import static io.shiftwatch.app.monitor.summary.Wording.count;
import static io.shiftwatch.app.monitor.summary.Wording.level;
import static io.shiftwatch.app.monitor.summary.Wording.place;
import static io.shiftwatch.app.monitor.summary.Wording.subject;

import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Signal;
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
import org.jspecify.annotations.Nullable;

/** Tells a person the verdict, then the alarms, then what was assumed. */
public final class StreamSummary {
    private final int listed;
    private final List<Alarm> alarms = new ArrayList<>();
    /** For each listed alarm that is over, the label of its last signal. */
    private final List<String> ends = new ArrayList<>();

    private @Nullable String firstLabel;
    private @Nullable String latestLabel;
    private long latestIndex;
    private long signals;

    /** Lists at most {@code listed} alarms. */
    public StreamSummary(int listed) {
        this.listed = listed;
    }

    /** Takes a sample that the monitor has just seen, with the alarm that begins at it. */
    public void sample(Monitor monitor, SampleBuffer sample, @Nullable Alarm alarm) {
        if (alarm != null) {
            endAlarm();
            if (alarms.size() < listed) {
                alarms.add(alarm);
            }
        }
        if (monitor.signal() == Signal.NONE) {
            endAlarm();
        } else {
            signals++;
        }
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

    /** Puts the finished run into words. */
    public Account account(StreamRun run) {
        Account account = new Account();
        if (alarms.isEmpty() && run.state().isPresent()) {
            account.say(nothingNew(run));
        } else if (alarms.isEmpty()) {
            account.say(
                    run.charted() == 0
                            ? "Nothing was watched: no sample follows the baseline."
                            : "No alarm: the chart saw no shift in " + subject(run) + " over "
                                    + count(run.charted(), "sample") + ".");
        } else {
            verdict(run, account);
            list(run, account);
        }
        run.state()
                .ifPresent(state -> account.fact(
                        "State",
                        count(run.earlierSamples(), "sample") + " from earlier runs; " + count(state.skipped(), "row")
                                + " passed over as already read."));
        if (run.hasBaseline()) {
            new Assumptions(account).add(run, firstLabel == null ? "none new" : firstLabel + " to " + latest());
            ModelSummary.add(run.baseline(), account);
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
        boolean up = first.direction() == Signal.UP;
        Baseline baseline = run.baseline();
        account.say((run.alarms() == 1 ? "Alarm at " : run.alarms() + " alarms. The first is at ")
                + place(run, first.label()) + ": " + subject(run) + (up ? " went up." : " went down."));
        account.say("The change most likely began at " + place(run, first.changeLabel())
                + ". From there to the alarm, the mean was " + level(baseline.mean() + first.shift(), baseline) + ",");
        // The sd of one unit of exposure says little about a sample of many units.
        String scale = run.layout().exposureColumn().isPresent()
                ? " per unit "
                : " (" + Numbers.significant(Math.abs(first.shift()) / baseline.sd(), 2) + " sd) ";
        account.say("which is " + Numbers.significant(Math.abs(first.shift()), 5) + scale
                + (first.shift() >= 0 ? "above" : "below") + " the in-control " + level(baseline.mean(), baseline)
                + ".");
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
        for (int i = 0; i < alarms.size(); i++) {
            Alarm alarm = alarms.get(i);
            table.row(List.of(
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
        }
        account.list(table);
        if (run.alarms() > alarms.size()) {
            account.note("And " + (run.alarms() - alarms.size()) + " more. --format json lists them all.");
        }
        AfterAlarm action = run.plan().settings().afterAlarm();
        if (action == AfterAlarm.REBASELINE) {
            account.note("After each alarm, the next " + run.monitor().rebaselineLength()
                    + " samples set a new baseline and are not watched.");
        } else if (action == AfterAlarm.RESTART) {
            account.note("The chart restarts after each signal, so a lasting shift keeps raising alarms.");
        } else if (signals > 1) {
            account.note("The chart runs on after an alarm, so one shift can raise several, or signal after it has"
                    + " passed. See --after-alarm.");
        }
    }
}
