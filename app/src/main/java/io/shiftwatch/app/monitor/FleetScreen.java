package io.shiftwatch.app.monitor;

import static io.shiftwatch.app.monitor.Wording.count;

import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.output.Table;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.engines.monitor.Alarm;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Tells a person of many streams: on a pipe, each alarm as it happens; and at the end, a row for each stream. */
final class FleetScreen implements FleetOutput {
    private static final int STREAMS_LISTED = 50;

    private final Terminal terminal;
    private final boolean live;

    FleetScreen(Terminal terminal, boolean live) {
        this.terminal = terminal;
        this.live = live;
    }

    @Override
    public MonitorOutput stream(String key) {
        if (!live) {
            return MonitorOutput.NONE;
        }
        return new MonitorOutput() {
            @Override
            public void alarm(Alarm alarm) {
                terminal.line("Alarm at " + alarm.label() + ": '" + key + "' went "
                        + MonitorOutput.direction(alarm.direction()) + ". The change most likely began at "
                        + alarm.changeLabel() + ", and the shift is " + Wording.shift(alarm) + ".");
                terminal.flush();
            }
        };
    }

    @Override
    public void finish(Fleet fleet) {
        if (live && fleet.alarms() > 0) {
            terminal.line("");
        }
        account(fleet, STREAMS_LISTED).print(terminal, List.of());
    }

    /** Puts the finished streams into words, and lists at most {@code listed} of them. */
    static Account account(Fleet fleet, int listed) {
        Account account = new Account();
        int streams = fleet.groups().size();
        String alarm = fleet.hasState() ? "new alarm" : "alarm";
        account.say((fleet.alarms() == 0
                        ? "No " + alarm + " in " + count(streams - fleet.failed(), "stream") + "."
                        : count(fleet.alarms(), alarm) + " in " + fleet.alarmed() + " of " + count(streams, "stream")
                                + ".")
                + (fleet.failed() == 0
                        ? ""
                        : " " + count(fleet.failed(), "stream") + " could not be watched to the end."));
        Table table = new Table()
                .words(fleet.series().layout().keyColumn().orElseThrow())
                .numbers("Samples")
                .numbers("Alarms")
                .words("First alarm")
                .words("Direction")
                .words("Change began")
                .numbers("Shift")
                .words(fleet.failed() == 0 ? "" : "Error");
        fleet.ranked().stream().limit(listed).map(FleetScreen::row).forEach(table::row);
        account.list(table);
        if (streams > listed) {
            account.note("And " + (streams - listed) + " more. --format json lists them all.");
        }
        facts(fleet, account);
        return account;
    }

    private static List<String> row(Group group) {
        Optional<Pass> pass = Optional.ofNullable(group.pass);
        Optional<Alarm> first = pass.flatMap(Pass::firstAlarm);
        return List.of(
                group.key(),
                pass.map(known -> Long.toString(known.monitor().samples())).orElse(""),
                Long.toString(group.alarms()),
                first.map(Alarm::label).orElse(""),
                first.map(alarm -> MonitorOutput.direction(alarm.direction())).orElse(""),
                first.map(Alarm::changeLabel).orElse(""),
                first.map(Wording::shift).orElse(""),
                Objects.requireNonNullElse(group.error, ""));
    }

    private static void facts(Fleet fleet, Account account) {
        SampleReader series = fleet.series();
        long samples = fleet.passes()
                .mapToLong(pass -> pass.monitor().samples() - pass.earlierSamples())
                .sum();
        account.fact(
                "Data",
                count(samples, series.layout().hasSubgroups() ? "subgroup" : "sample") + " of '"
                        + series.layout().valueColumn() + "'"
                        + series.layout()
                                .timeColumn()
                                .map(name -> ", labelled by column '" + name + "'.")
                                .orElse(", numbered in each stream."));
        if (fleet.hasState()) {
            long skipped = fleet.passes()
                    .mapToLong(pass -> pass.state().orElseThrow().skipped())
                    .sum();
            account.fact(
                    "State",
                    count(skipped, "row") + " passed over as already read; " + count(fleet.absent(), "stream")
                            + " without rows kept.");
        }
        IntSummaryStatistics lengths =
                fleet.passes().mapToInt(pass -> pass.monitor().baselineLength()).summaryStatistics();
        if (lengths.getMax() > 0) {
            account.fact(
                    "Baseline",
                    "the first " + (lengths.getMin() < lengths.getMax() ? lengths.getMin() + " to " : "")
                            + lengths.getMax() + " samples of each stream, assumed free of shifts.");
        }
        List<String> charts = fleet.passes()
                .filter(Pass::hasBaseline)
                .map(pass -> pass.plan()
                        .design()
                        .map(Assumptions::rounded)
                        .orElse(pass.plan().chart().toString()))
                .distinct()
                .limit(2)
                .toList();
        if (!charts.isEmpty()) {
            account.fact(
                    "Chart",
                    charts.size() == 1
                            ? charts.get(0) + "."
                            : fleet.plan().settings().chart() + ", with a limit designed for each stream.");
        }
        fleet.outlook().addTo(account);
    }
}
