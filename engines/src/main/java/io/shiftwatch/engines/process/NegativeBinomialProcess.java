package io.shiftwatch.engines.process;

import io.shiftwatch.api.BaselineData;
import io.shiftwatch.api.CountRules;
import io.shiftwatch.api.FittedProcess;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessFit;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Counts that vary more than Poisson's. A shift keeps the variance in proportion to the mean, and so does an exposure.
 * Both are fitted by their moments.
 */
final class NegativeBinomialProcess implements CountRules, ProcessFit {
    /** The variance over the mean, less 1, that is fitted to counts that show no more than Poisson's. */
    private static final double LEAST_EXCESS = 1e-6;

    private static final double MOST_EXCESS = 1e7;

    private static final Parameter<Double> MEAN = Parameter.number(
            "mean", CountProcess.MEANS, "The in-control mean count; monitor can estimate it from the baseline.");
    private static final Parameter<Double> VARIANCE = Parameter.number(
            "variance", Range.above(0), "Their variance, above the mean; monitor can estimate it too.");

    static final ProcessType TYPE = ProcessType.of(
                    "negative-binomial",
                    "Counts that vary more than Poisson's, as when defects come in clusters.",
                    List.of(MEAN, VARIANCE),
                    spec -> create(spec.get(MEAN), spec.get(VARIANCE)))
            .forCounts(new NegativeBinomialProcess())
            .fittedBy(new NegativeBinomialProcess());

    private NegativeBinomialProcess() {}

    private static ProcessModel create(double mean, double variance) {
        double excess = (variance - mean) / mean;
        if (!(excess > 0 && excess <= MOST_EXCESS)) {
            throw ShiftwatchException.badInput(
                    "negative-binomial needs a variance above its mean of " + Numbers.exact(mean)
                            + ", and at most 1e7 times that, not " + Numbers.exact(variance) + ". "
                            + (excess > 0
                                    ? "Chart such counts as measurements."
                                    : "For counts that vary less, use poisson or binomial."));
        }
        return new CountProcess(
                "negative binomial",
                InControl.of(mean, Math.sqrt(variance)),
                CountProcess.MEANS,
                shifted -> new NegativeBinomial(shifted, excess));
    }

    @Override
    public Spec<ProcessModel> total(Spec<ProcessModel> process, double size) {
        return process.with(MEAN, process.get(MEAN) * size).with(VARIANCE, process.get(VARIANCE) * size);
    }

    /** The likelihood at the in-control size r, since only with the size fixed does the total tell all. */
    @Override
    public DoubleUnaryOperator evidence(Spec<ProcessModel> process) {
        double mean = process.get(MEAN);
        double size = mean * mean / (process.get(VARIANCE) - mean);
        return rate -> PoissonRules.evidence(rate, mean) - PoissonRules.evidence(size + rate, size + mean);
    }

    @Override
    public boolean isNeeded(Spec<ProcessModel> spec) {
        return !spec.isGiven(MEAN.name()) || !spec.isGiven(VARIANCE.name());
    }

    /** A spec that lacks a number keeps the other. A whole one is fitted anew, as after an alarm. */
    @Override
    public Spec<ProcessModel> complete(Spec<ProcessModel> spec, BaselineData baseline) {
        boolean anew = !isNeeded(spec);
        if (!anew && spec.isGiven(VARIANCE.name())) {
            return spec.with(MEAN, baseline.mean());
        }
        if (!anew && baseline.values().length == 0) {
            throw ShiftwatchException.badInput(
                    "The mean alone does not give the spread of negative-binomial counts. Write"
                            + " negative-binomial:mean=" + Numbers.exact(baseline.mean())
                            + ",variance=VALUE, or use a baseline.");
        }
        double mean = anew ? baseline.mean() : spec.find(MEAN).orElse(baseline.mean());
        double variance = baseline.values().length == 0
                ? spec.get(VARIANCE) / spec.get(MEAN) * mean
                : Math.max(variance(baseline), mean * (1 + LEAST_EXCESS));
        return spec.with(MEAN, mean).with(VARIANCE, variance);
    }

    private static double variance(BaselineData baseline) {
        double[] rates = baseline.values();
        double[] sizes = baseline.sizes();
        return IntStream.range(0, rates.length)
                        .filter(i -> !Double.isNaN(rates[i]))
                        .mapToDouble(i -> sizes[i] * Math.pow(rates[i] - baseline.mean(), 2))
                        .sum()
                / (baseline.used() - 1);
    }

    @Override
    public FittedProcess fit(Spec<ProcessModel> spec, BaselineData baseline) {
        Spec<ProcessModel> fitted = complete(spec, baseline);
        return FittedProcess.of(fitted)
                .withWarnings(
                        fitted.get(VARIANCE) == fitted.get(MEAN) * (1 + LEAST_EXCESS)
                                ? List.of(
                                        "The baseline's counts vary no more than Poisson counts do, so they are charted as such.")
                                : List.of());
    }
}
