package io.shiftwatch.app.monitor.summary;

import static io.shiftwatch.app.monitor.summary.Wording.count;
import static io.shiftwatch.app.monitor.summary.Wording.level;
import static io.shiftwatch.app.monitor.summary.Wording.subject;

import io.shiftwatch.api.Design;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.app.monitor.run.BaselineSignal;
import io.shiftwatch.app.monitor.run.StreamRun;
import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.output.Figures;
import io.shiftwatch.data.layout.Layout;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.ArlRange;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorSettings;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** The end of the summary: the data, baseline and chart behind the verdict, and how often it would be false. */
final class Assumptions {
    private static final int SIGNALS_NAMED = 6;

    private final Account account;
    private final List<BaselineSignal> baselineSignals;

    Assumptions(Account account, List<BaselineSignal> baselineSignals) {
        this.baselineSignals = baselineSignals;
        this.account = account;
    }

    /** Adds them for a run whose labels ran over {@code span}. */
    void add(StreamRun run, String span) {
        data(run, span);
        baseline(run);
        MonitorPlan plan = run.plan();
        run.baseline().model().ifPresent(model -> ModelSummary.describe(model, account));
        minShift(run);
        chart(run, plan);
        ModelSummary.add(run.baseline(), account);
    }

    private void minShift(StreamRun run) {
        double size = run.plan().settings().minShift(run.baseline().inControl());
        if (size > 0) {
            account.fact(
                    "Least shift",
                    "a change of up to " + Numbers.significant(size, Wording.DIGITS)
                            + " counts as none. It raises alarms no faster than stated below.");
        }
    }

    private void chart(StreamRun run, MonitorPlan plan) {
        boolean sound = run.failedChecks().isEmpty();
        String aim = sound
                ? "an in-control ARL of " + Numbers.exact(plan.settings().arl0().orElse(MonitorSettings.DEFAULT_ARL0))
                        + guarantee(plan)
                : "data that pass the checks";
        List<MonitorPlan> parts = plan.parts();
        String designed = parts.size() == 1 ? ", designed for " + aim + "." : ", designed.";
        List<String> lines = parts.stream()
                .map(part ->
                        part.design().map(design -> rounded(design) + designed).orElse(part.chart() + ", as given."))
                .toList();
        account.fact(parts.size() == 1 ? "Chart" : "Charts", lines.get(0));
        lines.stream().skip(1).forEach(account::more);
        // Customary limits may overspend a target that nobody set, and a warning then says so.
        if (parts.size() > 1
                && parts.stream().anyMatch(part -> part.design().isPresent())
                && (plan.settings().arl0().isPresent()
                        || parts.stream().allMatch(part -> part.design().isPresent()))) {
            account.more("Together they are designed for " + aim + ".");
        }
        if (!sound) {
            account.fact("False alarms", "their rate is unknown, as the baseline fails a check.");
            return;
        }
        run.falseAlarmRate().falseAlarms().ifPresent(runLength -> falseAlarms(run, runLength));
        run.falseAlarmRate().trueArl().ifPresent(range -> trueArl(run, range));
    }

    private static String guarantee(MonitorPlan plan) {
        OptionalDouble share = plan.guarantee();
        return share.isEmpty()
                ? ""
                : " or more with " + Numbers.significant(100 * share.getAsDouble(), 10) + "% of baselines";
    }

    private void trueArl(StreamRun run, ArlRange range) {
        account.fact(
                "True ARL",
                "probably from " + roughly(range.low()) + " to " + roughly(range.high()) + " samples, as it is for "
                        + Math.round(100 * range.share()) + "% of baselines of this size.");
        if (run.plan().settings().guarantee().isEmpty() && run.plan().design().isPresent()) {
            account.more("A longer baseline narrows this. --guarantee 0.9 makes 90% of them reach the target.");
        }
    }

    /** Writes two digits, and the error only where it exceeds a tenth. */
    private static String roughly(Estimate arl) {
        if (!arl.isKnown()) {
            return Figures.value(arl);
        }
        double error = arl.error().orElse(0);
        return Numbers.significant(arl.value(), 2)
                + (error > arl.value() / 10 ? " (+/- " + Numbers.significant(error, 1) + ")" : "");
    }

    private void data(StreamRun run, String span) {
        Layout layout = run.layout();
        account.fact(
                "Data",
                count(run.monitor().samples() - run.earlierSamples(), layout.hasSubgroups() ? "subgroup" : "sample")
                        + " of " + subject(run)
                        + layout.exposureColumn()
                                .map(name -> " per unit of '" + name + "'")
                                .orElse("")
                        + layout.timeColumn()
                                .map(name -> ", labelled by column '" + name + "' (" + span + ").")
                                .orElse(", numbered from " + (run.earlierSamples() + 1) + "."));
    }

    private void baseline(StreamRun run) {
        Baseline baseline = run.baseline();
        String numbers = "mean " + level(run, baseline.mean(), baseline) + ", sd "
                + Wording.amount(run, baseline.sd(), Wording.DIGITS)
                + (run.layout().hasSubgroups() && baseline.model().isEmpty() ? " of one value" : "");
        if (baseline.size() == 0) {
            account.fact("In control", numbers + ", as given.");
        } else {
            account.fact(
                    "Baseline",
                    (baseline.firstIndex() == (run.isStartedLate() ? run.earlierSamples() + 1 : 1)
                                    ? "the first "
                                    : "the latest ")
                            + baseline.size() + " samples (to "
                            + baseline.lastLabel() + ")"
                            + (baseline.excluded().isEmpty()
                                    ? ""
                                    : " without " + String.join(", ", baseline.excluded()))
                            + ", assumed free of shifts:");
            estimates(baseline, numbers).forEach(account::more);
            ownSignals();
        }
        List<Baseline> kept = run.baselines().kept();
        for (int i = 1; i < kept.size(); i++) {
            Baseline next = kept.get(i);
            if (!next.variables().isEmpty()) {
                account.fact("Then", next.firstLabel() + " to " + next.lastLabel() + ":");
                VectorSummary.estimates(next).forEach(account::more);
                continue;
            }
            account.fact(
                    "Then",
                    next.firstLabel() + " to " + next.lastLabel()
                            + ": mean " + level(run, next.mean(), next) + ", sd "
                            + Wording.amount(run, next.sd(), Wording.DIGITS)
                            + " (" + next.estimator().orElseThrow() + " estimate).");
        }
        if (run.baselines().count() > kept.size()) {
            account.more("And " + (run.baselines().count() - kept.size()) + " more.");
        }
    }

    private void ownSignals() {
        List<String> labels =
                baselineSignals.stream().map(BaselineSignal::label).distinct().toList();
        if (!labels.isEmpty()) {
            account.more("Of its own samples, out of limits: "
                    + String.join(", ", labels.subList(0, Math.min(SIGNALS_NAMED, labels.size())))
                    + (labels.size() > SIGNALS_NAMED ? " and " + (labels.size() - SIGNALS_NAMED) + " more." : "."));
        }
    }

    private static List<String> estimates(Baseline baseline, String ofOne) {
        return baseline.variables().isEmpty()
                ? List.of(ofOne + " (" + baseline.estimator().orElseThrow() + " estimate).")
                : VectorSummary.estimates(baseline);
    }

    private static String sizes(StreamRun run) {
        MonitorPlan plan = run.plan();
        return plan.sampleSize() == 1
                ? ""
                : (plan.settings().hasExposures() ? " at an exposure of " : " in subgroups of ")
                        + Numbers.significant(plan.sampleSize(), Wording.DIGITS);
    }

    private void falseAlarms(StreamRun run, RunLength runLength) {
        if (!run.baseline().variables().isEmpty()) {
            VectorSummary.falseAlarms(run.baseline(), runLength, account);
            return;
        }
        if (run.baseline().model().isPresent()) {
            account.fact(
                    "False alarms",
                    "about one in " + Numbers.significant(runLength.arl().value(), 2) + " samples"
                            + (run.plan().design().isPresent() ? " or fewer" : ", were the model exact")
                            + ", spikes and stuck values included.");
            account.more("This holds while the data go on as the model says.");
            return;
        }
        account.fact(
                "False alarms",
                "with no shift, the first " + (run.plan().charts().size() > 1 ? "of any chart " : "")
                        + "comes on average after " + Figures.withError(runLength.arl()) + " samples ("
                        + runLength.engine() + " engine).");
        runLength
                .alarmProbability()
                .filter(Estimate::isKnown)
                .ifPresent(chance -> account.more("The chance of one or more in the " + count(run.charted(), "sample")
                        + " watched here is " + percent(chance) + "."));
        boolean laney =
                run.baseline().estimator().filter(Sigma.LANEY.id()::equals).isPresent();
        account.more("This assumes "
                + (laney ? "normal rates" : "the " + run.plan().settings().process() + " process") + sizes(run)
                + ", with exactly that mean and sd.");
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

    static String rounded(Design design) {
        Estimate limit = design.limit();
        return design.chart()
                .with(Parameter.LIMIT, Numbers.significant(limit.value(), 5))
                .toString();
    }
}
