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
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** The defectives among n items, each defective with probability p. An exposure counts lots of n, which is 1 unless given. */
final class BinomialProcess implements CountRules, ProcessFit {
    private static final int MOST_ITEMS = 2_000_000_000;
    private static final Parameter<Double> P = Parameter.number(
            "p",
            Range.above(0).below(1),
            "The in-control share of defectives; monitor can estimate it from the baseline.");
    private static final Parameter<Integer> N = Parameter.integer(
                    "n", 1, MOST_ITEMS, "The items in a sample. Leave it out where an exposure gives their number.")
            .withDefault(1);

    static final ProcessType TYPE = ProcessType.of(
                    "binomial",
                    "Defectives among a number of items, for p and np charts.",
                    List.of(P, N),
                    spec -> create(spec.get(P), spec.get(N)))
            .forCounts(new BinomialProcess())
            .fittedBy(new BinomialProcess());

    private BinomialProcess() {}

    private static ProcessModel create(double p, int n) {
        return new CountProcess(
                "binomial",
                InControl.of(n * p, Math.sqrt(n * p * (1 - p))),
                Range.above(0).below(n),
                mean -> new Binomial(n, mean / n));
    }

    @Override
    public Spec<ProcessModel> total(Spec<ProcessModel> process, double size) {
        double items = process.get(N) * size;
        if (!isNumberOfItems(items)) {
            throw ShiftwatchException.badInput(notItems(items));
        }
        return process.with(N, (int) Math.rint(items));
    }

    private static boolean isNumberOfItems(double items) {
        return items <= MOST_ITEMS && Math.abs(items - Math.rint(items)) <= 1e-12 * items;
    }

    private static String notItems(double items) {
        return "binomial needs a whole number of items, up to " + MOST_ITEMS + ", not " + Numbers.exact(items)
                + ". For events in an area or a time, use poisson.";
    }

    @Override
    public DoubleUnaryOperator evidence(Spec<ProcessModel> process) {
        int n = process.get(N);
        double mean = n * process.get(P);
        return rate -> PoissonRules.evidence(rate, mean) + PoissonRules.evidence(n - rate, n - mean);
    }

    @Override
    public double largestRate(Spec<ProcessModel> process) {
        return process.get(N);
    }

    @Override
    public Optional<String> refusal(Spec<ProcessModel> process, double count, double size) {
        double items = process.get(N) * size;
        if (!isNumberOfItems(items)) {
            return Optional.of(notItems(items));
        }
        if (count <= Math.rint(items)) {
            return Optional.empty();
        }
        return Optional.of(Numbers.exact(count) + " defectives are more than the " + Numbers.exact(Math.rint(items))
                + " inspected. "
                + (items == 1
                        ? "Give the number inspected as the exposure, or as in binomial:n=50."
                        : "Correct it, or use poisson if an item can have several defects."));
    }

    @Override
    public boolean isNeeded(Spec<ProcessModel> spec) {
        return !spec.isGiven(P.name());
    }

    @Override
    public Spec<ProcessModel> complete(Spec<ProcessModel> spec, BaselineData baseline) {
        int n = spec.get(N);
        if (baseline.mean() >= n) {
            throw ShiftwatchException.badInput(
                    baseline.used() > 0
                            ? "Every item of the baseline is counted, which sets no limits. Use a longer baseline, or give p."
                            : "The mean of " + spec + " must be below " + n + ", not " + Numbers.exact(baseline.mean())
                                    + ". Give it as a share, or give n.");
        }
        return spec.with(P, baseline.mean() / n);
    }

    @Override
    public FittedProcess fit(Spec<ProcessModel> spec, BaselineData baseline) {
        boolean lots = spec.get(N) > 1 && Arrays.stream(baseline.sizes()).anyMatch(size -> size != 1);
        return FittedProcess.of(complete(spec, baseline))
                .withWarnings(
                        lots
                                ? List.of(
                                        "Each sample is taken to hold " + spec.get(N)
                                                + " items for each unit of its size. If the exposure is the number of items, leave n out.")
                                : List.of());
    }
}
