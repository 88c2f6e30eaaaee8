package io.shiftwatch.engines.process;

import io.shiftwatch.api.CountRules;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import java.util.function.DoubleUnaryOperator;

/** The rules of Poisson counts, which stand in for those of counts that declare none. */
final class PoissonRules implements CountRules {
    static final PoissonRules INSTANCE = new PoissonRules();

    private static final double TOLERANCE = 1e-9;

    private PoissonRules() {}

    /** Fits the process to the whole count's mean. If that is not a sum of its units, the result refuses to be created. */
    @Override
    public Spec<ProcessModel> total(Spec<ProcessModel> process, double size) {
        InControl unit = process.create().inControl();
        Spec<ProcessModel> whole = MeanFit.of(process, unit.mean() * size)
                .orElseThrow(() -> ShiftwatchException.badInput(
                        process.id() + " has no mean to scale by an exposure. Use poisson, or single counts."));
        InControl sum = whole.create().inControl();
        boolean addsUp = Math.abs(sum.mean() / (unit.mean() * size) - 1) < TOLERANCE
                && Math.abs(sum.sd() / (unit.sd() * Math.sqrt(size)) - 1) < TOLERANCE;
        return addsUp
                ? whole
                : DerivedSpecs.refusing(
                        process,
                        process.id()
                                + " does not say how its counts add up over an exposure, and they do not as Poisson counts do. So there are no run lengths for an exposure of "
                                + Numbers.significant(size, 6)
                                + ". Give the chart its limit, or have the plugin declare its CountRules.");
    }

    @Override
    public DoubleUnaryOperator evidence(Spec<ProcessModel> process) {
        double mean = process.create().inControl().mean();
        return rate -> evidence(rate, mean);
    }

    /** Returns {@code rate log(rate / mean) - rate + mean}, from which the likelihoods of other counts are made too. */
    static double evidence(double rate, double mean) {
        double excess = (rate - mean) / mean;
        return excess <= -1 ? mean : mean * ((1 + excess) * Math.log1p(excess) - excess);
    }
}
