package io.shiftwatch.charts.modifiedewma;

import io.shiftwatch.api.BaselineData;
import io.shiftwatch.api.ShiftwatchException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Conditional least squares for a MAX process: the coefficients with the least sum of squared noise, where the noise
 * before the first sample is at its mean. The unknowns are the level, then beta and theta unless they are given. The
 * first two are in units of the data's spread, so that one step and one tolerance serve any data.
 */
final class MaxRegression {
    private static final double LARGEST_REFLECTION = 0.99;
    private static final double STEP = 1e-5;
    private static final double COLLINEAR = 1e-6;
    private static final int MOST_EVALUATIONS = 2000;
    private static final int SAMPLES_PER_UNKNOWN = 10;

    private final double mean;
    private final double[] values;
    private final double[][] rows;
    private final double spread;
    private final double[] centres;
    private final double[] spreads;
    private final double[] givenBeta;
    private final double[] givenTheta;
    private final int betas;
    private final int unknowns;

    /** Sets up the fit of {@code order} theta, and of a beta for each variable unless {@code givenBeta} has them. */
    MaxRegression(BaselineData data, double[] givenBeta, double[] givenTheta, int order) {
        List<String> names = data.exogenousNames();
        this.givenBeta = givenBeta;
        this.givenTheta = givenTheta;
        this.betas = names.size() - givenBeta.length;
        this.unknowns = 1 + betas + order;
        int least = SAMPLES_PER_UNKNOWN * (unknowns + 1);
        if (data.used() < least) {
            throw ShiftwatchException.badInput("A baseline of " + data.used() + " samples is too short to fit this max"
                    + " process, which takes " + least + ". Use a longer baseline"
                    + (unknowns > 1 ? ", or fewer coefficients." : "."));
        }
        this.mean = data.mean();
        this.values = data.values();
        double[][] columns = names.stream().map(data::exogenous).toArray(double[][]::new);
        this.rows = IntStream.range(0, values.length)
                .mapToObj(t ->
                        Arrays.stream(columns).mapToDouble(column -> column[t]).toArray())
                .toArray(double[][]::new);
        this.spread = spread(values, mean);
        this.centres = Arrays.stream(columns)
                .mapToDouble(column -> used(column).average().orElseThrow())
                .toArray();
        this.spreads = IntStream.range(0, columns.length)
                .mapToDouble(j -> spread(columns[j], centres[j]))
                .toArray();
        if (!(spread > 2 * Math.ulp(mean))) {
            throw ShiftwatchException.badInput("The baseline does not vary. Use a longer baseline.");
        }
        checkVariables(names, columns);
    }

    private DoubleStream used(double[] column) {
        return IntStream.range(0, values.length)
                .filter(t -> !Double.isNaN(values[t]))
                .mapToDouble(t -> column[t]);
    }

    private double spread(double[] column, double centre) {
        double rms = Math.sqrt(
                used(column).map(x -> (x - centre) * (x - centre)).average().orElseThrow());
        if (!Double.isFinite(rms)) {
            throw ShiftwatchException.badInput("The baseline's values are too large to add up. Use a larger unit.");
        }
        return rms;
    }

    private void checkVariables(List<String> names, double[][] columns) {
        double[][] standardised = new double[betas][];
        for (int j = 0; j < betas; j++) {
            double centre = centres[j];
            double unit = spreads[j];
            if (!(unit > 2 * Math.ulp(centre))) {
                throw ShiftwatchException.badInput("The exogenous variable '" + names.get(j) + "' is constant in the"
                        + " baseline, so its effect cannot be learnt. Leave it out, or use a longer baseline.");
            }
            standardised[j] = used(columns[j]).map(x -> (x - centre) / unit).toArray();
        }
        if (betas > 1) {
            RealMatrix r = new QRDecomposition(new Array2DRowRealMatrix(standardised).transpose()).getR();
            for (int j = 1; j < betas; j++) {
                if (Math.abs(r.getEntry(j, j)) < COLLINEAR * Math.abs(r.getEntry(0, 0))) {
                    throw ShiftwatchException.badInput(
                            "The exogenous variable '" + names.get(j) + "' is collinear with '"
                                    + String.join("', '", names.subList(0, j))
                                    + "' in the baseline, so their effects cannot be told apart. Leave it out.");
                }
            }
        }
    }

    /** Returns the unknowns at the least sum of squares. */
    double[] solve() {
        UnaryOperator<double[]> model = free -> scaledNoise(invertible(free));
        double[] start = new double[unknowns];
        try {
            return invertible(new LevenbergMarquardtOptimizer()
                    .optimize(new LeastSquaresBuilder()
                            .model(model::apply, free -> jacobian(model, free).getData())
                            .target(new double[model.apply(start).length])
                            .start(start)
                            .lazyEvaluation(true)
                            .maxEvaluations(MOST_EVALUATIONS)
                            .maxIterations(MOST_EVALUATIONS)
                            .build())
                    .getPoint()
                    .toArray());
        } catch (MathIllegalStateException failure) {
            throw ShiftwatchException.badInput(
                    "The fit of the max process does not converge. Use a lower order, or a longer baseline.", failure);
        }
    }

    /** Maps any numbers in theta's place to an invertible theta. */
    private double[] invertible(double[] free) {
        double[] point = free.clone();
        double[] theta = Invertibility.theta(Arrays.stream(free, 1 + betas, unknowns)
                .map(angle -> LARGEST_REFLECTION * Math.sin(angle))
                .toArray());
        System.arraycopy(theta, 0, point, 1 + betas, theta.length);
        return point;
    }

    MaxFilter filter(double[] point) {
        double[] beta = betas == 0
                ? givenBeta
                : IntStream.range(0, betas)
                        .mapToDouble(j -> point[1 + j] * spread / spreads[j])
                        .toArray();
        double[] theta = unknowns == 1 + betas ? givenTheta : Arrays.copyOfRange(point, 1 + betas, unknowns);
        return new MaxFilter(mean + spread * point[0], beta, centres, theta);
    }

    /** Returns the baseline's noise, and leaves in {@code past} the state after it. */
    double[] noise(MaxFilter filter, double[] past) {
        return filter.noise(past, values, rows);
    }

    private double[] scaledNoise(double[] point) {
        // Taking the mean out first keeps the digits of data that vary little around a large one.
        MaxFilter filter = filter(point);
        double[] noise = new MaxFilter(spread * point[0], filter.beta, centres, filter.theta)
                .noise(
                        new double[filter.theta.length],
                        Arrays.stream(values).map(y -> y - mean).toArray(),
                        rows);
        Arrays.setAll(noise, t -> noise[t] / spread);
        return noise;
    }

    private RealMatrix jacobian(UnaryOperator<double[]> model, double[] point) {
        double[][] slopes = new double[unknowns][];
        for (int k = 0; k < unknowns; k++) {
            double[] moved = point.clone();
            moved[k] = point[k] + STEP;
            double[] above = model.apply(moved);
            moved[k] = point[k] - STEP;
            double[] below = model.apply(moved);
            slopes[k] = IntStream.range(0, above.length)
                    .mapToDouble(t -> (above[t] - below[t]) / (2 * STEP))
                    .toArray();
        }
        return new Array2DRowRealMatrix(slopes, false).transpose();
    }

    /** Returns the standard error of any smooth function of the coefficients, by the delta method. */
    ToDoubleFunction<ToDoubleFunction<MaxFilter>> standardErrors(double[] point, double noiseSd) {
        RealMatrix inverse = new SingularValueDecomposition(jacobian(this::scaledNoise, point))
                .getSolver()
                .getInverse();
        return quantity -> {
            RealMatrix gradient = jacobian(at -> new double[] {quantity.applyAsDouble(filter(at))}, point);
            return noiseSd / spread * gradient.multiply(inverse).getFrobeniusNorm();
        };
    }

    int unknowns() {
        return unknowns;
    }

    double spread() {
        return spread;
    }
}
