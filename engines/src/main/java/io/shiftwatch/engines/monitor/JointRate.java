package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.structure.Thresholds;
import io.shiftwatch.engines.process.JointSignals;
import io.shiftwatch.engines.process.MeasuredProcess;
import io.shiftwatch.engines.process.Rescaled;
import java.util.List;
import java.util.function.Function;

/** How often any of several charts on the same samples raises a false alarm. Safe for many threads. */
final class JointRate {
    /** Beyond this a simulation takes too long to be worth its noise, and the charts' rates are added. */
    private static final double LONGEST_SIMULATED = 20_000;

    private static final int MOST_KEPT = 4096;

    private final Function<ArlRequest, RunLength> evaluator;
    private final Memo<Question, RunLength> simulated = new Memo<>(MOST_KEPT);
    private final Memo<List<ArlRequest>, Boolean> independent = new Memo<>(MOST_KEPT);

    /** The run length, with the chance of an alarm within so many samples unless that is 0. */
    private record Question(JointSignals signals, long within) {}

    JointRate(Function<ArlRequest, RunLength> evaluator) {
        this.evaluator = evaluator;
    }

    /** Returns the run to the first signal of any of these plans' charts, and its chance within so many samples if not 0. */
    RunLength of(List<MonitorPlan> parts, long within) {
        if (parts.size() == 1) {
            return within == 0 ? parts.get(0).ofChart() : parts.get(0).falseAlarms(within);
        }
        List<RunLength> each =
                parts.stream().map(part -> part.stream().known(part.template())).toList();
        List<ArlRequest> questions =
                parts.stream().map(part -> part.stream().inControl().build()).toList();
        if (each.stream().allMatch(JointRate::isExact) && independent.get(questions, JointRate::areIndependentTrials)) {
            return geometric(each, within);
        }
        RunLength added = added(each, within);
        if (!(added.arl().isKnown() && added.arl().value() <= LONGEST_SIMULATED)) {
            return added;
        }
        return simulated.get(new Question(signals(parts), within), question -> {
            ArlRequest.Builder request = question.signals().question();
            return evaluator.apply((within == 0 ? request : request.within(within)).build());
        });
    }

    /** Returns the run length that the sum of the charts' rates gives. One that is out of reach counts at its bound. */
    static RunLength added(List<RunLength> each, long within) {
        double rate =
                each.stream().map(RunLength::arl).mapToDouble(JointRate::rate).sum();
        if (Double.isNaN(rate)) {
            return RunLength.builder(each.get(0).engine(), Estimate.unknown(ErrorKind.APPROXIMATION))
                    .build();
        }
        RunLength.Builder sum = RunLength.builder(each.get(0).engine(), Estimate.approximation(1 / rate))
                .warning(
                        "The charts' joint false-alarm rate is taken as the sum of theirs. That overstates it where they signal together.");
        return (within == 0 ? sum : sum.alarmProbability(Estimate.approximation(-Math.expm1(-rate * (double) within))))
                .build();
    }

    private static double rate(Estimate arl) {
        return 1 / (arl.isKnown() ? arl.value() : arl.atLeast().orElse(Double.NaN));
    }

    private static boolean isExact(RunLength runLength) {
        return runLength.arl().isKnown() && runLength.arl().errorKind() == ErrorKind.NUMERICAL;
    }

    /** On normal data a subgroup's mean is independent of any measure that ignores it. Neither chart may have memory. */
    private static boolean areIndependentTrials(List<ArlRequest> questions) {
        List<MeasuredProcess> measured = questions.stream()
                .flatMap(question -> MeasuredProcess.of(question).stream())
                .toList();
        return questions.size() == 2
                && measured.size() == 1
                && measured.get(0).ignoresTheMean()
                && measured.get(0).distribution(0).isPresent()
                && questions.stream()
                        .map(MeasuredProcess::seenByEngines)
                        .allMatch(seen -> seen.chart().structure(seen.assumed()).orElse(null) instanceof Thresholds);
    }

    private static RunLength geometric(List<RunLength> each, long within) {
        double logQuiet = each.stream()
                .mapToDouble(one -> Math.log1p(-1 / one.arl().value()))
                .sum();
        double relative = each.stream()
                .mapToDouble(one -> one.arl().error().orElse(0) / one.arl().value())
                .sum();
        double arl = -1 / Math.expm1(logQuiet);
        double chance = -Math.expm1(logQuiet * (double) within);
        RunLength.Builder both = RunLength.builder(each.get(0).engine(), Estimate.numerical(arl, arl * relative));
        return (within == 0 ? both : both.alarmProbability(Estimate.numerical(chance, chance * relative))).build();
    }

    /** A chart with a parameter in the data's units chooses the units, since the others act alike in any. */
    private static JointSignals signals(List<MonitorPlan> parts) {
        List<Spec<Chart>> charts = parts.stream().map(MonitorPlan::chart).toList();
        MonitorPlan lead = parts.stream()
                .filter(part -> part.template().isInDataUnits())
                .findFirst()
                .orElse(parts.get(0));
        Spec<ProcessModel> samples = lead.stream().inControl().build().processSpec();
        int count = (int) lead.sampleSize();
        if (count == 1
                || charts.stream()
                        .allMatch(chart -> ChartType.of(chart).measure().isEmpty())) {
            return new JointSignals(charts, samples, 1);
        }
        if (!lead.template().isInDataUnits()) {
            return new JointSignals(charts, lead.process(), count);
        }
        InControl state = samples.create().inControl();
        double root = ChartType.of(lead.chart()).measure().isPresent() ? 1 : Math.sqrt(count);
        return new JointSignals(
                charts, Rescaled.of(lead.process(), InControl.of(state.mean(), state.sd() * root)), count);
    }
}
