package io.shiftwatch.app.monitor.summary;

import static io.shiftwatch.app.monitor.summary.Wording.count;

import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Spec;
import io.shiftwatch.app.monitor.run.ExpectedFalseAlarms;
import io.shiftwatch.app.monitor.run.Fleet;
import io.shiftwatch.app.monitor.run.StreamRun;
import io.shiftwatch.app.monitor.run.WatchedStream;
import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.output.Table;
import io.shiftwatch.data.layout.Layout;
import io.shiftwatch.engines.monitor.Alarm;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Tells a person of many streams: the verdict, a row for each stream, then what was assumed. */
public final class FleetSummary {
    private FleetSummary() {}

    /** Puts the finished streams into words, and lists at most {@code listed} of them. */
    public static Account account(Fleet fleet, AutoCommand remedy, int listed) {
        Account account = new Account();
        if (isVoid(fleet)) {
            account.caution(
                    "The false-alarm rate is unknown, and the verdict below may mislead: " + failing(fleet) + ".",
                    remedy.replacing(fleet.doubtful()));
        }
        int streams = fleet.streams().size();
        String alarm = fleet.absent().isPresent() ? "new alarm" : "alarm";
        account.say((fleet.alarms() == 0
                        ? "No " + alarm + " in " + count(streams - fleet.failed(), "stream") + "."
                        : count(fleet.alarms(), alarm) + " in " + fleet.alarmed() + " of " + count(streams, "stream")
                                + ".")
                + (fleet.failed() == 0
                        ? ""
                        : " " + count(fleet.failed(), "stream") + " could not be watched to the end."));
        if (fleet.alarms() == 0) {
            account.say(Watched.sentence(fleet.plan()));
        }
        Table table = new Table()
                .words(fleet.layout().keyColumn().orElseThrow())
                .numbers("Samples")
                .numbers("Alarms")
                .words("First alarm")
                .words("Direction")
                .words("Change began")
                .numbers("Shift")
                .words(fleet.failed() == 0 ? "" : "Error");
        fleet.ranked().stream().limit(listed).map(FleetSummary::row).forEach(table::row);
        account.list(table);
        if (streams > listed) {
            account.note("And " + (streams - listed) + " more. --format json lists them all.");
        }
        facts(fleet, account);
        return account;
    }

    private static List<String> row(WatchedStream stream) {
        Optional<StreamRun> run = stream.started();
        Optional<Alarm> first = run.flatMap(StreamRun::firstAlarm);
        return List.of(
                stream.key(),
                run.map(known -> Long.toString(known.monitor().samples())).orElse(""),
                Long.toString(stream.alarms()),
                first.map(Alarm::label).orElse(""),
                first.map(Wording::direction).orElse(""),
                first.map(Alarm::changeLabel).orElse(""),
                first.map(alarm -> Wording.shift(run.orElseThrow(), alarm)).orElse(""),
                stream.error().orElse(""));
    }

    private static void facts(Fleet fleet, Account account) {
        Layout layout = fleet.layout();
        long samples = fleet.runs()
                .mapToLong(run -> run.monitor().samples() - run.earlierSamples())
                .sum();
        account.fact(
                "Data",
                count(samples, layout.hasSubgroups() ? "subgroup" : "sample") + " of '"
                        + layout.valueColumn() + "'"
                        + layout.timeColumn()
                                .map(name -> ", labelled by column '" + name + "'.")
                                .orElse(", numbered in each stream."));
        if (fleet.absent().isPresent()) {
            long skipped = fleet.runs()
                    .mapToLong(run -> run.state().orElseThrow().skipped())
                    .sum();
            account.fact(
                    "State",
                    count(skipped, "row") + " passed over as already read; "
                            + count(fleet.absent().getAsInt(), "stream") + " without rows kept.");
        }
        IntSummaryStatistics lengths =
                fleet.runs().mapToInt(run -> run.monitor().baselineLength()).summaryStatistics();
        if (lengths.getMax() > 0) {
            account.fact(
                    "Baseline",
                    "the first " + (lengths.getMin() < lengths.getMax() ? lengths.getMin() + " to " : "")
                            + lengths.getMax() + " samples of each stream, assumed free of shifts.");
        }
        List<String> charts = fleet.runs()
                .filter(StreamRun::hasBaseline)
                .map(run -> run.plan().parts().stream()
                        .map(part -> part.design()
                                .map(Assumptions::rounded)
                                .orElse(part.chart().toString()))
                        .collect(Collectors.joining(" and ")))
                .distinct()
                .limit(2)
                .toList();
        if (!charts.isEmpty()) {
            account.fact(
                    "Chart",
                    charts.size() == 1
                            ? charts.get(0) + "."
                            : fleet.plan().settings().charts().stream()
                                            .map(Spec::toString)
                                            .collect(Collectors.joining(" and "))
                                    + ", with a limit designed for each stream.");
        }
        List<String> lines = falseAlarms(fleet);
        account.fact("False alarms", lines.get(0));
        lines.subList(1, lines.size()).forEach(account::more);
    }

    /** Says how many false alarms to expect, in lines that follow the words "False alarms:". */
    public static List<String> falseAlarms(Fleet fleet) {
        ExpectedFalseAlarms rate = fleet.falseAlarms();
        if (rate.watched() == 0) {
            return List.of("none can be expected, as no sample was watched.");
        }
        if (isVoid(fleet)) {
            return List.of("their number is unknown, as " + failing(fleet) + ".");
        }
        if (Double.isNaN(rate.expected())) {
            return List.of(
                    "their number is unknown. Leave out the chart's limit to have it designed for a known rate.");
        }
        List<String> lines = new ArrayList<>();
        lines.add("with no shift, expect about " + Numbers.significant(rate.expected(), 2) + " in the "
                + count(rate.watched(), "sample") + " watched: one in " + Numbers.significant(rate.rounds(), 3)
                + " rounds.");
        if (!fleet.doubtful().isEmpty()) {
            lines.add("But " + failing(fleet) + ", and for those the rate does not hold.");
        }
        lines.add("A round is a sample from each stream. A false alarm that comes in bursts counts once.");
        if (rate.isEstimated()) {
            lines.add("This takes each baseline's mean and sd to be exact. With short baselines there are more.");
        }
        return lines;
    }

    /** A few sound baselines in a hundred fail a check by chance, so among many streams it takes a tenth to void the rate. */
    private static boolean isVoid(Fleet fleet) {
        int doubtful = fleet.doubtful().size();
        return doubtful > 0 && 10L * doubtful >= fleet.streams().size();
    }

    private static String failing(Fleet fleet) {
        return "the baseline fails a check in " + fleet.doubtful().size() + " of "
                + count(fleet.streams().size(), "stream");
    }
}
