package io.shiftwatch.app.monitor;

import static io.shiftwatch.app.monitor.Wording.count;

import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.engines.monitor.MonitorPlan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** How many false alarms to expect of many streams: the sum of each one's watched samples over its in-control ARL. */
final class Outlook {
    /** For charts that came with their limit, it gives up after this many different run lengths. */
    private static final int MOST_COMPUTED = 20;

    private final Set<Double> computed = new HashSet<>();
    private final FleetOptions options;
    private long watched;
    private double expected;
    private double perRound;
    private boolean estimated;

    Outlook(Fleet fleet) {
        this.options = fleet.options();
        for (Group group : fleet.groups()) {
            Pass pass = group.pass;
            if (pass != null && pass.charted() > 0) {
                double rate = Double.isNaN(expected) ? Double.NaN : rate(pass.plan());
                watched += pass.charted();
                expected += pass.charted() * rate;
                perRound += rate;
                estimated |= pass.baseline().size() > 0;
            }
        }
    }

    /** Returns the false alarms for each sample, or NaN if unknown. Plans share the run lengths that are the same. */
    private double rate(MonitorPlan plan) {
        try {
            Estimate rate = plan.expectedFalseAlarms(1);
            if (rate.isKnown() && plan.design().isEmpty()) {
                computed.add(rate.value());
            }
            return rate.isKnown() && computed.size() <= MOST_COMPUTED ? rate.value() : Double.NaN;
        } catch (ShiftwatchException refusal) {
            refusal.rethrowUnlessBadInput();
            return Double.NaN;
        }
    }

    Json json() {
        return new Json()
                .put("fleetArl0", options.rounds())
                .put("budgetStreams", options.streams())
                .put("watched", watched)
                .put("expected", expected)
                .put("roundsPerFalseAlarm", 1 / perRound)
                .put("errorKind", "approximation");
    }

    private List<String> lines() {
        if (watched == 0) {
            return List.of("none can be expected, as no sample was watched.");
        }
        if (Double.isNaN(expected)) {
            return List.of(
                    "their number is unknown. Leave out the chart's limit to have it designed for a known rate.");
        }
        List<String> lines = new ArrayList<>();
        lines.add("with no shift, expect about " + Numbers.significant(expected, 2) + " in the "
                + count(watched, "sample") + " watched: one in " + Numbers.significant(1 / perRound, 3) + " rounds.");
        lines.add("A round is a sample from each stream. A false alarm that comes in bursts counts once.");
        if (estimated) {
            lines.add("This takes each baseline's mean and sd to be exact. With short baselines there are more.");
        }
        return lines;
    }

    String sentence() {
        return "False alarms: " + String.join(" ", lines());
    }

    void addTo(Account account) {
        List<String> lines = lines();
        account.fact("False alarms", lines.get(0));
        lines.subList(1, lines.size()).forEach(account::more);
    }
}
