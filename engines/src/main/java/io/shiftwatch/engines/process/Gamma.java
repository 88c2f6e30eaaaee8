package io.shiftwatch.engines.process;

import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.Spec;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.statistics.distribution.GammaDistribution;

/** {@code (G - a) / sqrt(a)}, where {@code G} is gamma with shape {@code a} and scale 1. */
final class Gamma implements StandardShape {
    private static final Range SHAPES = Range.atLeast(0.01).atMost(1e6);
    private static final Parameter<Double> SHAPE =
            Parameter.number("shape", SHAPES, "The skewness is 2 / sqrt(shape); 1 gives the exponential.");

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

    /** Returns the standardised mean of so many values, if the process is gamma: their shapes add up. */
    static Optional<Spec<ProcessModel>> meansOf(Spec<ProcessModel> process, int size) {
        double shape = process.type().equals(TYPE)
                ? process.get(SHAPE)
                : process.type().equals(Exponential.TYPE) ? 1 : 0;
        return SHAPES.contains(size * shape) ? Optional.of(TYPE.spec().with(SHAPE, size * shape)) : Optional.empty();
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
