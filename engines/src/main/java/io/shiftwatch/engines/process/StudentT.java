package io.shiftwatch.engines.process;

import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Range;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.apache.commons.statistics.distribution.TDistribution;

/** Student's t distribution, divided by its standard deviation {@code sqrt(df / (df - 2))}. */
final class StudentT implements StandardShape {
    private static final Parameter<Double> DF = Parameter.number(
            "df",
            Range.above(2),
            "Degrees of freedom: fewer give heavier tails, and 2 or fewer have no standard deviation.");

    static final ProcessType TYPE = LocationProcess.type(
            "t",
            "Independent observations from Student's t distribution: heavy tails.",
            List.of(DF),
            spec -> new StudentT(spec.get(DF)));

    private final double df;
    private final double sd;
    private final TDistribution t;
    private final double peak;

    private StudentT(double df) {
        this.df = df;
        this.sd = Math.sqrt(df / (df - 2));
        this.t = TDistribution.of(df);
        this.peak = sd * t.density(0);
    }

    @Override
    public double cdf(double z) {
        return t.cumulativeProbability(z * sd);
    }

    @Override
    public double density(double z) {
        return peak * Math.exp(-0.5 * (df + 1) * Math.log1p(z * z / (df - 2)));
    }

    @Override
    public DoubleSupplier draws(RandomGenerator random) {
        ContinuousSampler sampler = TSampler.of(random::nextLong, df);
        double scale = 1 / sd;
        return () -> scale * sampler.sample();
    }
}
