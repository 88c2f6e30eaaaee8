package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import java.util.List;
import java.util.function.Function;

/**
 * Shares one false-alarm budget among the charts of a monitor. Those without a limit get equal ARLs, such that the first
 * false alarm of any chart comes at the target. Under a guarantee they share equally both the rate and the baselines that
 * may miss it, which is on the safe side.
 */
final class SharedBudget {
    private static final int MOST_ROUNDS = 6;
    private static final double LONGEST = 1e15;

    /** The finest relative miss that is worth another round. */
    private static final double CLOSE = 1e-6;

    /** A chart is starved if it gets less than one part in so many of an equal share. */
    private static final double STARVED = 10;

    private final MonitorSettings settings;
    private final JointRate joint;
    private final List<MonitorPlan> blanks;

    /** Takes one chart's plan a step further, with a designer. */
    interface Step {
        MonitorPlan take(MonitorPlan blank, Function<DesignRequest, Design> designer);
    }

    /** Takes a plan for each chart, of which none is designed. */
    SharedBudget(MonitorSettings settings, List<MonitorPlan> blanks, JointRate joint) {
        this.settings = settings;
        this.blanks = blanks;
        this.joint = joint;
    }

    MonitorSettings settings() {
        return settings;
    }

    List<MonitorPlan> blanks() {
        return blanks;
    }

    /** Returns the plans of a stream's charts. */
    List<MonitorPlan> share(Step step) {
        List<MonitorPlan> fixed = blanks.stream()
                .filter(blank -> !ChartProbe.lacksLimit(blank.chart()))
                .map(blank -> step.take(blank, blank.template().shared()::design))
                .toList();
        int open = blanks.size() - fixed.size();
        if (open == 0) {
            return fixed;
        }
        Estimate given = fixed.isEmpty() ? null : joint.of(fixed, 0).arl();
        double spent = given != null && given.isKnown() ? 1 / given.value() : 0;
        if (spent * settings.target() >= 1) {
            return overspent(step, fixed, 1 / spent);
        }
        return search(step, open, spent);
    }

    /** Finds the equal ARLs of the charts without a limit, when the others have spent part of the rate. */
    private List<MonitorPlan> search(Step step, int open, double spent) {
        double left = 1 / settings.target() - spent;
        double each = open / left;
        List<MonitorPlan> parts = designed(step, each);
        List<MonitorPlan> safe = null;
        for (int round = 1; round <= MOST_ROUNDS && settings.guarantee().isEmpty(); round++) {
            Estimate arl = joint.of(parts, 0).arl();
            if (!arl.isKnown()) {
                return parts;
            }
            double miss = arl.value() - settings.target();
            double noise = Math.max(CLOSE * arl.value(), 2 * arl.error().orElse(0));
            // The first guess is off to one side, so even a miss within the noise is corrected once.
            if (Math.abs(miss) <= (round == 1 ? CLOSE * arl.value() : noise)) {
                return parts;
            }
            // The ARL of counts moves in steps, and then the nearest on the safe side must do.
            safe = miss > 0
                            && (safe == null
                                    || arl.value() < joint.of(safe, 0).arl().value())
                    ? parts
                    : safe;
            each *= Math.max(0.25, Math.min(4, (1 / arl.value() - spent) / left));
            parts = designed(step, each);
        }
        return safe == null ? parts : safe;
    }

    /** A limit that only custom chose leaves no budget that the user set, so the other charts get the default one each. */
    private List<MonitorPlan> overspent(Step step, List<MonitorPlan> fixed, double arl) {
        String rate = "raise a false alarm in " + Numbers.significant(arl, 4) + " samples";
        if (settings.arl0().isPresent()
                || fixed.stream().map(MonitorPlan::chart).noneMatch(SharedBudget::isCustomary)) {
            throw ShiftwatchException.badInput("The limits that are given already " + rate
                    + ", so no limit for the other charts can make it one in " + Numbers.exact(settings.target())
                    + ". Give every chart a limit, or none, or set a lower in-control ARL.");
        }
        return designed(
                step,
                settings.target(),
                List.of("The customary limits alone " + rate + ", so each other chart is designed for "
                        + Numbers.exact(settings.target()) + " by itself."));
    }

    private static boolean isCustomary(Spec<Chart> chart) {
        return chart.isGiven(Parameter.LIMIT)
                && ChartProbe.byConvention(chart.without(Parameter.LIMIT)).equals(chart);
    }

    private List<MonitorPlan> designed(Step step, double arl) {
        return designed(
                step,
                arl,
                arl < STARVED * blanks.size() * settings.target()
                        ? List.of()
                        : List.of(
                                "The limits that are given spend nearly all of the false-alarm budget,"
                                        + " so the other charts get very wide ones. Give every chart a limit, or none, or set a lower in-control ARL."));
    }

    private List<MonitorPlan> designed(Step step, double arl, List<String> warnings) {
        return blanks.stream()
                .map(blank -> step.take(blank, request -> {
                    Design design = blank.template().shared().design(aimed(request, arl));
                    return warnings.isEmpty() ? design : design.withWarning(String.join(" ", warnings));
                }))
                .toList();
    }

    private DesignRequest aimed(DesignRequest whole, double arl) {
        DesignRequest part = DesignRequest.of(
                whole.chart(),
                whole.process(),
                Math.max(whole.arl0(), Math.min(LONGEST, Numbers.parse(Numbers.significant(arl, 8)))));
        if (whole.guarantee().isEmpty()) {
            return part;
        }
        double share = 1 - (1 - whole.guarantee().getAsDouble()) / blanks.size();
        if (share > 0.999) {
            throw ShiftwatchException.badInput("With " + blanks.size() + " charts the guarantee can be at most "
                    + Numbers.significant(1 - 0.001 * blanks.size(), 3) + ". Lower it.");
        }
        return part.guaranteed(whole.estimation().orElseThrow(), share);
    }

    /** Returns the run to the first false alarm of any chart, with known parameters. */
    RunLength falseAlarms(List<MonitorPlan> parts, long within) {
        return joint.of(parts, within);
    }

    /** Returns the joint ARL that was designed for: under a guarantee, the guaranteed one. */
    Estimate arl(List<MonitorPlan> parts) {
        return (settings.guarantee().isEmpty()
                        ? joint.of(parts, 0)
                        : JointRate.added(
                                parts.stream().map(MonitorPlan::ofChart).toList(), 0))
                .arl();
    }
}
