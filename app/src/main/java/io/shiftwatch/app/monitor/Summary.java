package io.shiftwatch.app.monitor;

import io.shiftwatch.api.Design;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.Signal;
import io.shiftwatch.app.input.Series;
import io.shiftwatch.app.output.Figures;
import io.shiftwatch.app.output.Table;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells a person the verdict, then the alarms, then what was assumed. */
final class Summary implements MonitorOutput {
    private static final int ALARMS_LISTED = 50;
    private static final int DIGITS = 6;

    private final Terminal terminal;
    private final List<Alarm> alarms = new ArrayList<>();
    /** For each listed alarm that is over, the label of its last signal. */
    private final List<String> ends = new ArrayList<>();

    private String firstLabel = "";
    private String baselineEnd = "";
    private @Nullable String latestLabel;
    private long latestIndex;

    Summary(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void alarm(Alarm alarm) {
        endAlarm();
        if (alarms.size() < ALARMS_LISTED) {
            alarms.add(alarm);
        }
    }

    @Override
    public void sample(Series.Sample sample, Monitor monitor) {
        if (monitor.signal() == Signal.NONE) {
            endAlarm();
        }
        latestLabel = sample.label();
        latestIndex = monitor.samples();
        if (latestIndex == 1) {
            firstLabel = latest();
        }
        if (latestIndex == monitor.baselineLength()) {
            baselineEnd = latest();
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

    @Override
    public void finish(Pass pass) {
        Optional<RunLength> falseAlarms = pass.falseAlarms();
        if (alarms.isEmpty()) {
            terminal.line(
                    pass.charted() == 0
                            ? "Nothing was watched: no sample follows the baseline."
                            : "No alarm: the chart saw no shift in " + subject(pass) + " over "
                                    + count(pass.charted(), "sample") + ".");
        } else {
            verdict(pass);
            terminal.line("");
            list(pass);
        }
        terminal.line("");
        assumptions(pass);
        falseAlarms.ifPresent(runLength -> falseAlarms(pass, runLength));
    }

    private void verdict(Pass pass) {
        Alarm first = alarms.get(0);
        boolean up = first.direction() == Signal.UP;
        Baseline baseline = pass.baseline();
        terminal.line((pass.alarms() == 1 ? "Alarm at " : pass.alarms() + " alarms. The first is at ")
                + place(pass, first.label()) + ": " + subject(pass) + (up ? " went up." : " went down."));
        terminal.line("The change most likely began at " + place(pass, first.changeLabel())
                + ". From there to the alarm, the mean was " + level(baseline.mean() + first.shift(), baseline) + ",");
        terminal.line("which is " + Numbers.significant(Math.abs(first.shift()), 5) + " ("
                + Numbers.significant(Math.abs(first.shift()) / baseline.sd(), 2) + " sd) "
                + (first.shift() >= 0 ? "above" : "below") + " the in-control " + level(baseline.mean(), baseline)
                + ".");
    }

    private void list(Pass pass) {
        Table table = new Table()
                .words("Alarm at")
                .numbers("Sample")
                .words("Direction")
                .words("Change began")
                .numbers("Shift")
                .words("Signals until");
        for (int i = 0; i < alarms.size(); i++) {
            Alarm alarm = alarms.get(i);
            table.row(List.of(
                    alarm.label(),
                    Long.toString(alarm.index()),
                    MonitorOutput.direction(alarm.direction()),
                    alarm.changeLabel(),
                    (alarm.shift() > 0 ? "+" : "") + Numbers.significant(alarm.shift(), 5),
                    i < ends.size() ? ends.get(i) : latest() + " (the last sample)"));
        }
        table.print(terminal);
        if (pass.alarms() > alarms.size()) {
            terminal.line("And " + (pass.alarms() - alarms.size()) + " more. --format json lists them all.");
        }
        if (pass.alarms() > 1) {
            terminal.line("The chart runs on after an alarm, so one lasting shift can raise several.");
        }
    }

    private void assumptions(Pass pass) {
        Baseline baseline = pass.baseline();
        MonitorPlan plan = pass.monitor().plan();
        String numbers =
                "mean " + level(baseline.mean(), baseline) + ", sd " + Numbers.significant(baseline.sd(), DIGITS);
        terminal.line("Data:         " + count(pass.monitor().samples(), "sample") + " of " + subject(pass)
                + pass.series()
                        .timeColumn()
                        .map(name -> ", labelled by column '" + name + "' (" + firstLabel + " to " + latest() + ").")
                        .orElse(", numbered from 1."));
        if (baseline.size() == 0) {
            terminal.line("In control:   " + numbers + ", as given.");
        } else {
            terminal.line("Baseline:     the first " + baseline.size() + " samples (to " + baselineEnd
                    + "), assumed free of shifts:");
            terminal.line(
                    "              " + numbers + " (" + baseline.estimator().orElseThrow() + " estimate).");
        }
        terminal.line("Chart:        "
                + plan.design()
                        .map(design -> rounded(design) + ", designed for an in-control ARL of "
                                + Numbers.exact(plan.settings().arl0().orElse(MonitorSettings.DEFAULT_ARL0)) + ".")
                        .orElse(plan.chart() + ", as given."));
    }

    private void falseAlarms(Pass pass, RunLength runLength) {
        terminal.line("False alarms: with no shift, the first comes on average after "
                + Figures.withError(runLength.arl()) + " samples (" + runLength.engine() + " engine).");
        runLength
                .alarmProbability()
                .filter(Estimate::isKnown)
                .ifPresent(chance -> terminal.line("              The chance of one or more in the "
                        + count(pass.charted(), "sample") + " watched here is " + percent(chance) + "."));
        terminal.line("              This assumes the "
                + pass.monitor().plan().settings().process() + " process, with exactly that mean and sd.");
    }

    private static String percent(Estimate chance) {
        double percent = 100 * chance.value();
        double error = 100 * chance.error().orElse(0);
        if (error >= 0.05) {
            return Numbers.significant(percent, 3) + "% +/- " + Numbers.significant(error, 2) + "%";
        }
        return percent > 99.9
                ? "over 99.9%"
                : percent < 0.1 ? "under 0.1%" : String.format(Locale.ROOT, "%.1f%%", percent);
    }

    private static String rounded(Design design) {
        Estimate limit = design.limit();
        return design.chart()
                .with(Parameter.LIMIT, Numbers.significant(limit.value(), 5))
                .toString();
    }

    /** Writes a level with enough digits to show a hundredth of a standard deviation. */
    private static String level(double value, Baseline baseline) {
        double needed = Math.ceil(Math.log10(Math.abs(value) / baseline.sd())) + 3;
        return Numbers.significant(value, (int) Math.min(17, Math.max(DIGITS, needed)));
    }

    private static String subject(Pass pass) {
        String name = pass.series().valueColumn();
        return name.chars().allMatch(Character::isDigit) ? "column " + name : "'" + name + "'";
    }

    /** A label that is a bare number needs its column's name before it: "year 1902". */
    private static String place(Pass pass, String label) {
        String time = pass.series().timeColumn().orElse("sample");
        return Double.isNaN(Numbers.parse(label)) || !Double.isNaN(Numbers.parse(time)) ? label : time + " " + label;
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
