package io.shiftwatch.app.monitor;

import static io.shiftwatch.app.monitor.Wording.count;
import static io.shiftwatch.app.monitor.Wording.level;
import static io.shiftwatch.app.monitor.Wording.place;
import static io.shiftwatch.app.monitor.Wording.subject;

import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Signal;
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
final class Summary implements MonitorOutput {
    private final int listed;
    private final List<Alarm> alarms = new ArrayList<>();
    /** For each listed alarm that is over, the label of its last signal. */
    private final List<String> ends = new ArrayList<>();

    private @Nullable String firstLabel;
    private @Nullable String latestLabel;
    private long latestIndex;
    private long signals;

    /** Lists at most {@code listed} alarms. */
    Summary(int listed) {
        this.listed = listed;
    }

    @Override
    public void alarm(Alarm alarm) {
        endAlarm();
        if (alarms.size() < listed) {
            alarms.add(alarm);
        }
    }

    @Override
    public void sample(SampleBuffer sample, Monitor monitor) {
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

    /** Puts the finished pass into words. */
    Account account(Pass pass) {
        Account account = new Account();
        if (alarms.isEmpty() && pass.state().isPresent()) {
            account.say(nothingNew(pass));
        } else if (alarms.isEmpty()) {
            account.say(
                    pass.charted() == 0
                            ? "Nothing was watched: no sample follows the baseline."
                            : "No alarm: the chart saw no shift in " + subject(pass) + " over "
                                    + count(pass.charted(), "sample") + ".");
        } else {
            verdict(pass, account);
            list(pass, account);
        }
        pass.state()
                .ifPresent(state -> account.fact(
                        "State",
                        count(pass.earlierSamples(), "sample") + " from earlier runs; " + count(state.skipped(), "row")
                                + " passed over as already read."));
        if (pass.hasBaseline()) {
            new Assumptions(account).add(pass, firstLabel == null ? "none new" : firstLabel + " to " + latest());
            FitReport.add(pass.baseline(), account);
        }
        return account;
    }

    private static String nothingNew(Pass pass) {
        Monitor monitor = pass.monitor();
        if (!pass.hasBaseline()) {
            return "Nothing is watched yet: the baseline has " + monitor.samples() + " of its "
                    + monitor.baselineLength() + " samples.";
        }
        String start = "No new alarm in " + count(monitor.samples() - pass.earlierSamples(), "new sample") + " of "
                + subject(pass) + ".";
        if (monitor.gathered() > 0) {
            return start + " A new baseline has " + count(monitor.gathered(), "sample") + " so far.";
        }
        return monitor.signal() == Signal.NONE
                ? start
                : start + " The chart still signals " + MonitorOutput.direction(monitor.signal())
                        + ", from an earlier alarm.";
    }

    private void verdict(Pass pass, Account account) {
        Alarm first = alarms.get(0);
        boolean up = first.direction() == Signal.UP;
        Baseline baseline = pass.baseline();
        account.say((pass.alarms() == 1 ? "Alarm at " : pass.alarms() + " alarms. The first is at ")
                + place(pass, first.label()) + ": " + subject(pass) + (up ? " went up." : " went down."));
        account.say("The change most likely began at " + place(pass, first.changeLabel())
                + ". From there to the alarm, the mean was " + level(baseline.mean() + first.shift(), baseline) + ",");
        // The sd of one unit of exposure says little about a sample of many units.
        String scale = pass.series().layout().exposureColumn().isPresent()
                ? " per unit "
                : " (" + Numbers.significant(Math.abs(first.shift()) / baseline.sd(), 2) + " sd) ";
        account.say("which is " + Numbers.significant(Math.abs(first.shift()), 5) + scale
                + (first.shift() >= 0 ? "above" : "below") + " the in-control " + level(baseline.mean(), baseline)
                + ".");
    }

    private void list(Pass pass, Account account) {
        Table table = new Table()
                .words("Alarm at")
                .numbers("Sample")
                .words("Direction")
                .words("Change began")
                .words(Numbers.significant(100 * pass.plan().settings().confidence(), 8) + "% range")
                .numbers("Shift")
                .words("Signals until");
        for (int i = 0; i < alarms.size(); i++) {
            Alarm alarm = alarms.get(i);
            table.row(List.of(
                    alarm.label(),
                    Long.toString(alarm.index()),
                    MonitorOutput.direction(alarm.direction()),
                    alarm.changeLabel(),
                    alarm.changeFirstLabel()
                            + (alarm.changeFirstIndex() == alarm.changeLastIndex()
                                    ? ""
                                    : " to " + alarm.changeLastLabel()),
                    Wording.shift(alarm),
                    i < ends.size() ? ends.get(i) : latest() + " (the last sample)"));
        }
        account.list(table);
        if (pass.alarms() > alarms.size()) {
            account.note("And " + (pass.alarms() - alarms.size()) + " more. --format json lists them all.");
        }
        AfterAlarm action = pass.plan().settings().afterAlarm();
        if (action == AfterAlarm.REBASELINE) {
            account.note("After each alarm, the next " + pass.monitor().rebaselineLength()
                    + " samples set a new baseline and are not watched.");
        } else if (action == AfterAlarm.RESTART) {
            account.note("The chart restarts after each signal, so a lasting shift keeps raising alarms.");
        } else if (signals > 1) {
            account.note("The chart runs on after an alarm, so one shift can raise several, or signal after it has"
                    + " passed. See --after-alarm.");
        }
    }
}
