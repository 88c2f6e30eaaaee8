package io.shiftwatch.engines.simulation;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.BaselineData;
import io.shiftwatch.api.Estimation;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.baseline.BaselineSamples;
import io.shiftwatch.engines.baseline.Spread;
import io.shiftwatch.engines.baseline.Unbiasing;
import io.shiftwatch.engines.process.Gaussian;
import io.shiftwatch.engines.process.SubgroupMeans;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;

/** Draws baselines of a process, and gives each one's estimates for a chart of the request's {@link SubgroupMeans}. */
public final class BaselineDraws {
    private static final int MOST_ATTEMPTS = 10_000;

    private final ArlRequest request;
    private final Estimation baseline;
    private final InControl truth;
    private final RandomGenerator random;
    private final Supplier<Optional<InControl>> source;
    private long drawn;

    /** Prepares for a request that has an estimation. */
    public BaselineDraws(ArlRequest request, RandomGenerator random) {
        this.request = request;
        this.baseline = request.estimation().orElseThrow();
        this.truth = request.baseProcess().inControl();
        this.random = random;
        boolean chi = baseline.sigma() == Sigma.POOLED || baseline.sigma() == Sigma.SD;
        long values = (long) baseline.samples() * baseline.subgroupSize();
        if (values > BaselineSamples.MOST_VALUES) {
            throw ShiftwatchException.badInput(
                    "A baseline of " + values + " values is too long to simulate. Give at most "
                            + BaselineSamples.MOST_VALUES + ", or take the parameters as known.");
        }
        this.source = chi && Gaussian.describes(request.baseProcess())
                ? fromLaw((int) values)
                : fromValues(new double[(int) values]);
    }

    /** Draws normal baselines, and returns for each its sd estimate over the length of the deviations that it depends on. */
    public static DoubleSupplier ratiosPerLength(Estimation baseline, RandomGenerator random) {
        Spread spread = Spread.of(baseline);
        int n = baseline.subgroupSize();
        double[] values = new double[baseline.samples() * n];
        boolean within = baseline.sigma().needsSubgroups();
        return () -> {
            double squares = 0;
            double squaredSums = 0;
            double total = 0;
            for (int from = 0; from < values.length; from += n) {
                double sum = 0;
                for (int i = from; i < from + n; i++) {
                    values[i] = random.nextGaussian();
                    sum += values[i];
                    squares += values[i] * values[i];
                }
                squaredSums += sum * sum / n;
                total += sum;
            }
            double between = squaredSums - total * total / values.length;
            double inside = squares - squaredSums;
            return spread.sd(values)
                    / Math.sqrt(within ? inside : baseline.sigma() == Sigma.SD ? inside + between : between);
        };
    }

    /** Returns the next baseline's estimates. One that sets no limits, as all zeros do, is drawn again. */
    public InControl next() {
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            Optional<InControl> estimates = source.get();
            if (estimates.isPresent()) {
                return estimates.get();
            }
        }
        throw ShiftwatchException.badInput("Baselines of " + baseline + " from " + request.baseProcessSpec()
                + " hardly ever vary. Use a longer baseline.");
    }

    /** Returns the number of observations drawn so far. */
    long drawn() {
        return drawn;
    }

    private Supplier<Optional<InControl>> fromLaw(int values) {
        int degrees = values - (baseline.sigma() == Sigma.POOLED ? baseline.samples() : 1);
        DoubleSupplier chiSquare =
                AhrensDieterMarsagliaTsangGammaSampler.of(random::nextLong, degrees / 2.0, 2)::sample;
        double unit = truth.sd() / (Math.sqrt(degrees) * Unbiasing.c4(degrees + 1));
        return () -> estimates(
                truth.mean() + truth.sd() * random.nextGaussian() / Math.sqrt(baseline.samples()),
                unit * Math.sqrt(chiSquare.getAsDouble()));
    }

    private Supplier<Optional<InControl>> fromValues(double[] values) {
        Sampler sampler = request.baseProcess().sampler(random);
        Spread spread = Spread.of(baseline);
        boolean fitted = request.baseProcessSpec().type() instanceof ProcessType type
                && type.isForCounts()
                && type.fit().isPresent();
        return () -> {
            sampler.restart();
            sampler.fill(values, 0, values.length, 0);
            drawn += values.length;
            double mean = spread.mean(values);
            if (!fitted) {
                return estimates(
                        truth.mean() + (mean - truth.mean()) * Math.sqrt(baseline.subgroupSize()), spread.sd(values));
            }
            return fitToCounts(values, mean);
        };
    }

    /** Fits all that a monitor would: the mean, and a variance if the process has one of its own. */
    private Optional<InControl> fitToCounts(double[] counts, double mean) {
        Spec<ProcessModel> process = request.baseProcessSpec();
        ProcessType type = (ProcessType) process.type();
        if (mean <= 0
                || type.countRules()
                        .filter(rules -> mean >= rules.largestRate(process))
                        .isPresent()) {
            return Optional.empty();
        }
        double[] sizes = new double[counts.length];
        Arrays.fill(sizes, 1);
        BaselineData data = BaselineData.of(counts.length, mean).withSamples(counts, sizes);
        return type.fit().map(fit -> fit.complete(process, data).create().inControl());
    }

    private static Optional<InControl> estimates(double mean, double sd) {
        return sd > 0 ? Optional.of(InControl.of(mean, sd)) : Optional.empty();
    }
}
