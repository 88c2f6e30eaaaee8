package io.shiftwatch.engines.vector;

import io.shiftwatch.api.VectorSampler;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;

/**
 * Draws a baseline's estimates, by Bartlett's decomposition of the Wishart matrix, and then vectors as those whiten them.
 *
 * <p>Rare, bad baselines raise most of the false alarms. So a baseline may also be drawn with a tilt, towards a mean that
 * is further off and a covariance with fewer degrees of freedom, and then has a weight that undoes that.
 */
public final class DrawnBaselines implements VectorSampler {
    /** The number of tilts. The first is none, which bounds every weight by this number. */
    public static final int TILTS = 4;

    private final int variables;
    private final int samples;
    private final RandomGenerator random;
    private final double[] mean;
    private double[][] whitener = {};

    // For each tilt: the factor on the mean's error, half the degrees of freedom lost, and the log of its constant.
    private final double[] stretch = new double[TILTS];
    private final double[] loss = new double[TILTS];
    private final double[] logConstant = new double[TILTS];

    DrawnBaselines(EstimatedVectors process, RandomGenerator random) {
        this.variables = process.variables();
        this.samples = process.samples();
        this.random = random;
        this.mean = new double[variables];
        double logDeterminantSd = Math.sqrt(IntStream.range(0, variables)
                .mapToDouble(i -> Trigamma.value(shape(i)))
                .sum());
        for (int tilt = 0; tilt < TILTS; tilt++) {
            stretch[tilt] = Math.sqrt(1 + tilt * Math.sqrt(2.0 / variables));
            loss[tilt] = Math.min(0.7 * tilt / logDeterminantSd, shape(variables - 1) * tilt / (tilt + 1.5));
            logConstant[tilt] = -variables * Math.log(stretch[tilt]);
            for (int i = 0; i < variables; i++) {
                logConstant[tilt] += LogGamma.value(shape(i)) - LogGamma.value(shape(i) - loss[tilt]);
            }
        }
        restart();
    }

    /** Half the square of a diagonal entry of the Wishart matrix's factor is gamma, with this shape. */
    private double shape(int variable) {
        return (samples - 1 - variable) / 2.0;
    }

    @Override
    public void restart() {
        draw(0);
    }

    /** Draws a baseline with a tilt, and returns its weight among equally many of each tilt. */
    public double draw(int tilt) {
        double[][] factor = Triangles.of(variables);
        double unit = 1 / Math.sqrt(samples - 1.0);
        double errorSquares = 0;
        double logDeterminant = 0;
        for (int i = 0; i < variables; i++) {
            double error = stretch[tilt] * random.nextGaussian();
            errorSquares += error * error;
            mean[i] = error / Math.sqrt(samples);
            Arrays.setAll(factor[i], j -> unit * random.nextGaussian());
            double gamma = Math.max(
                    1e-60,
                    AhrensDieterMarsagliaTsangGammaSampler.of(random::nextLong, shape(i) - loss[tilt], 1)
                            .sample());
            logDeterminant += Math.log(gamma);
            factor[i][i] = unit * Math.sqrt(2 * gamma);
        }
        whitener = Triangles.invert(factor);
        double density = 0;
        for (int other = 0; other < TILTS; other++) {
            density += Math.exp(logConstant[other]
                    + errorSquares * (1 - 1 / (stretch[other] * stretch[other])) / 2
                    - loss[other] * logDeterminant);
        }
        return TILTS / density;
    }

    @Override
    public void next(double[] vector, double shift) {
        for (int i = 0; i < variables; i++) {
            vector[i] = random.nextGaussian() - mean[i];
        }
        vector[0] += shift;
        Triangles.apply(whitener, vector);
    }
}
