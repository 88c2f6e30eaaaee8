package io.shiftwatch.charts.modifiedewma;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The moving average with exogenous variables, MAX(q, r):
 * {@code Y(t) = mu + e(t) - sum(theta_i e(t-i)) + sum(beta_j x_j)}. The noise e is exponential with mean {@code scale}, or
 * normal with mean 0 and standard deviation {@code scale}; before the first sample it is {@code start-noise}. A shift
 * moves the mean of the noise by {@code shift * scale}.
 *
 * <p>Khamrod, Areepong, Sukparungsee and Sunthornwat (2023), WSEAS Transactions on Computer Research 11, equation 9.
 */
final class MaxProcess implements ProcessModel {
    /** Products and squares of such numbers stay finite. */
    private static final Range MODERATE = Range.atLeast(-1e30).atMost(1e30);

    static final Parameter<List<Double>> THETA = Parameter.list(
                    "theta", MODERATE, "weights of the past noise, newest first, which are subtracted")
            .optional();
    static final Parameter<List<Double>> BETA = Parameter.list(
                    "beta", MODERATE, "coefficients of the exogenous variables")
            .optional();
    static final Parameter<List<Double>> X = Parameter.list(
                    "x", MODERATE, "values of the exogenous variables, one for each beta")
            .optional();
    static final Parameter<Double> MU =
            Parameter.number("mu", MODERATE, "constant term").withDefault(0.0);
    static final Parameter<MaxNoise> NOISE =
            Parameter.choice("noise", List.of(MaxNoise.EXPONENTIAL, MaxNoise.NORMAL), "distribution of the noise");
    static final Parameter<Double> SCALE = Parameter.number(
                    "scale",
                    Range.atLeast(1e-30).atMost(1e30),
                    "standard deviation of the noise, which for exponential noise is also its mean")
            .withDefault(1.0);
    static final Parameter<Double> START_NOISE = Parameter.number(
                    "start-noise", MODERATE, "the noise at every time before the first sample")
            .withDefault(0.0);

    static final Parameter<Integer> MA_ORDER = Parameter.integer(
                    "ma-order", 0, 20, "for monitor: how many theta to fit to the baseline")
            .optional();

    /** The process with nothing left to learn from a baseline. */
    static final ProcessType COMPLETE = ProcessType.of(
            "max",
            "A moving average of exponential or normal noise, plus exogenous variables. A shift acts on the noise.",
            List.of(THETA, BETA, X, MU, NOISE, SCALE, START_NOISE, MA_ORDER),
            MaxProcess::new);

    /** The process {@code max}. */
    static final ProcessType TYPE = COMPLETE.fittedBy(new MaxFit());

    private final Spec<ProcessModel> spec;
    private final MaxCoefficients coefficients;
    private final double level;
    private final MaxNoise noise;
    private final double scale;
    private final double startNoise;

    private MaxProcess(Spec<ProcessModel> spec) {
        if (spec.isGiven(MA_ORDER.name())) {
            throw ShiftwatchException.badInput("ma-order fits theta to a baseline, and there is none here."
                    + " Give theta itself, as in max:theta=0.3/0.5, or monitor a file with a baseline.");
        }
        this.coefficients = new MaxCoefficients(
                spec.get(MU),
                spec.find(THETA).orElse(List.of()),
                spec.find(BETA).orElse(List.of()));
        this.level = coefficients.level(spec.find(X).orElse(List.of()));
        this.spec = spec;
        this.noise = spec.get(NOISE);
        this.scale = spec.get(SCALE);
        this.startNoise = spec.get(START_NOISE);
    }

    MaxNoise noise() {
        return noise;
    }

    double noiseMean(double shift) {
        return scale * noise.mean(shift);
    }

    /** Returns the first sample less its own noise. */
    double firstLevel() {
        return level - startNoise * coefficients.thetaSum();
    }

    /** Returns the long-run mean and standard deviation, once the starting noise has passed through. */
    @Override
    public InControl inControl() {
        return InControl.of(level + noiseMean(0) * (1 - coefficients.thetaSum()), scale * coefficients.sdRatio());
    }

    @Override
    public Sampler sampler(RandomGenerator random) {
        return new MaxSampler(random);
    }

    @Override
    public Optional<Distribution> distribution(double shift) {
        Distribution withoutMemory = noise.distribution(level, scale, shift);
        return coefficients.hasMemory() ? Optional.empty() : Optional.of(withoutMemory);
    }

    /** A shift acts on the noise, so the errors are the same process with no memory. */
    @Override
    public Optional<Spec<ProcessModel>> residuals() {
        return Optional.of(spec.without(THETA.name()));
    }

    private final class MaxSampler implements Sampler {
        private final RandomGenerator random;
        private final double[] theta =
                coefficients.theta().stream().mapToDouble(weight -> weight).toArray();

        /** The past noise, newest first. */
        private final double[] past = new double[theta.length];

        MaxSampler(RandomGenerator random) {
            this.random = random;
            restart();
        }

        @Override
        public void fill(double[] values, int from, int to, double shift) {
            double mean = noise.mean(shift);
            for (int t = from; t < to; t++) {
                double newer = scale * noise.draw(random, mean);
                double sum = newer;
                for (int i = 0; i < theta.length; i++) {
                    double older = past[i];
                    sum -= theta[i] * older;
                    past[i] = newer;
                    newer = older;
                }
                values[t] = level + sum;
            }
        }

        @Override
        public void restart() {
            Arrays.fill(past, startNoise);
        }
    }
}
