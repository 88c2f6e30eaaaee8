package io.shiftwatch.engines.process;

import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Range;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.statistics.distribution.GammaDistribution;

/** {@code (G - a) / sqrt(a)}, where {@code G} is gamma with shape {@code a} and scale 1. */
final class Gamma implements StandardShape {
    private static final Parameter<Double> SHAPE = Parameter.number(
            "shape", Range.atLeast(0.01).atMost(1e6), "The skewness is 2 / sqrt(shape); 1 gives the exponential.");

    static final ProcessType TYPE = LocationProcess.type(
            "gamma",
            "Independent gamma observations: skew to the right, less as the shape grows.",
            List.of(SHAPE),
            spec -> spec.get(SHAPE) == 1 ? new Exponential() : new Gamma(spec.get(SHAPE)));

    private final double shape;
    private final double root;
    private final GammaDistribution gamma;
    private final double densityAtMean;

    private Gamma(double shape) {
        this.shape = shape;
        this.root = Math.sqrt(shape);
        this.gamma = GammaDistribution.of(shape, 1);
        this.densityAtMean = root * gamma.density(shape);
    }

    @Override
    public double cdf(double z) {
        return gamma.cumulativeProbability(root * (z + root));
    }

    @Override
    public double survival(double z) {
        return gamma.survivalProbability(root * (z + root));
    }

    /** Is 0 at the end of the support, where a shape below 1 has a pole. */
    @Override
    public double density(double z) {
        // As a ratio to the density at the mean it needs no gamma function, and a large shape loses few digits.
        double u = z / root;
        return u <= -1 ? 0 : densityAtMean * Math.exp((shape - 1) * Math.log1p(u) - shape * u);
    }

    @Override
    public List<Double> breakpoints() {
        return List.of(-root);
    }

    @Override
    public DoubleSupplier draws(RandomGenerator random) {
        ContinuousSampler scaled = AhrensDieterMarsagliaTsangGammaSampler.of(random::nextLong, shape, 1 / root);
        return () -> scaled.sample() - root;
    }
}
