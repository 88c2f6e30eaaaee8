package io.shiftwatch.charts.modifiedewma;

import static io.shiftwatch.charts.modifiedewma.MaxProcess.BETA;
import static io.shiftwatch.charts.modifiedewma.MaxProcess.MA_ORDER;
import static io.shiftwatch.charts.modifiedewma.MaxProcess.MU;
import static io.shiftwatch.charts.modifiedewma.MaxProcess.NOISE;
import static io.shiftwatch.charts.modifiedewma.MaxProcess.SCALE;
import static io.shiftwatch.charts.modifiedewma.MaxProcess.THETA;
import static io.shiftwatch.charts.modifiedewma.MaxProcess.X;

import io.shiftwatch.api.BaselineData;
import io.shiftwatch.api.Coefficient;
import io.shiftwatch.api.FittedProcess;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessFit;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** Learns from a baseline whatever the spec of a {@link MaxProcess} leaves out, and has its noise charted. */
final class MaxFit implements ProcessFit {
    /** Halfway between the skewness of normal noise and that of exponential noise. */
    private static final double SKEWED = 1;

    private static final double NEARLY_NOT_INVERTIBLE = 0.95;
    private static final double EXACT_FIT = 1e-9;

    @Override
    public boolean isNeeded(Spec<ProcessModel> spec) {
        return true;
    }

    @Override
    public boolean takesExogenous() {
        return true;
    }

    /** Without samples the coefficients stand as given, and the chart is designed for the dependent data. */
    @Override
    public Spec<ProcessModel> complete(Spec<ProcessModel> spec, BaselineData baseline) {
        if (baseline.values().length > 0) {
            return fit(spec, baseline).process();
        }
        spec.create();
        String text = spec.toString();
        return MaxProcess.COMPLETE.spec().withAll(text.contains(":") ? text.substring(text.indexOf(':') + 1) : "");
    }

    @Override
    public FittedProcess fit(Spec<ProcessModel> spec, BaselineData baseline) {
        List<String> names = baseline.exogenousNames();
        double[] theta = array(spec, THETA);
        double[] beta = names.isEmpty() ? new double[0] : array(spec, BETA);
        int order = spec.isGiven(THETA.name()) ? 0 : spec.find(MA_ORDER).orElse(0);
        check(spec, baseline, theta, beta, order);
        MaxRegression regression = new MaxRegression(baseline, beta, theta, order);
        return new Outcome(spec, names, regression).fitted();
    }

    private static double[] array(Spec<ProcessModel> spec, Parameter<List<Double>> list) {
        return spec.find(list).orElse(List.of()).stream().mapToDouble(x -> x).toArray();
    }

    private static void check(
            Spec<ProcessModel> spec, BaselineData baseline, double[] theta, double[] beta, int order) {
        int variables = baseline.exogenousNames().size();
        refuseIf(
                Arrays.stream(baseline.sizes()).anyMatch(size -> size != 1),
                "The max process describes single values, not subgroups. Chart one value a row.");
        refuseIf(
                theta.length > 0 && spec.find(MA_ORDER).orElse(theta.length) != theta.length,
                "ma-order differs from the number of theta given. Keep one: ma-order fits theta.");
        refuseIf(
                !(Invertibility.largestReflection(theta) < 1),
                "This theta is not invertible, so the noise cannot be recovered from the data."
                        + " Let ma-order fit it, or give the mean and sd to chart the data as they are.");
        refuseIf(
                beta.length > 0 && beta.length != variables,
                "Give one beta for each exogenous variable, or none to have them fitted.");
        refuseIf(
                variables > 0 && spec.isGiven(X.name()),
                "x holds the exogenous variables constant, but they come with the data. Leave x out.");
        refuseIf(
                spec.isGiven(MU.name()) && (order > 0 || beta.length < variables),
                "mu cannot be given while theta or beta is fitted. Leave mu out.");
    }

    private static void refuseIf(boolean wrong, String message) {
        if (wrong) {
            throw ShiftwatchException.badInput(message);
        }
    }

    private static List<Double> list(double[] numbers) {
        return Arrays.stream(numbers).boxed().toList();
    }

    /** A solved regression, with the noise that it leaves. */
    private static final class Outcome {
        private final Spec<ProcessModel> spec;
        private final List<String> names;
        private final MaxRegression regression;
        private final double[] point;
        private final MaxFilter solved;
        private final DescriptiveStatistics residuals;
        private final double sd;
        private final double scale;
        private final MaxNoise noise;

        Outcome(Spec<ProcessModel> spec, List<String> names, MaxRegression regression) {
            this.spec = spec;
            this.names = names;
            this.regression = regression;
            this.point = regression.solve();
            this.solved = regression.filter(point);
            double[] left = regression.noise(solved, new double[solved.theta.length]);
            this.sd = Math.sqrt(Arrays.stream(left).map(e -> e * e).sum() / (left.length - regression.unknowns()));
            refuseIf(
                    !(sd > EXACT_FIT * regression.spread()),
                    "The exogenous variables give the baseline's values exactly, which leaves no noise to chart."
                            + " Leave out the variable that the values are computed from.");
            this.residuals = new DescriptiveStatistics(
                    Arrays.stream(left).map(e -> e / sd).toArray());
            this.scale = spec.isGiven(SCALE.name()) ? spec.get(SCALE) : sd;
            this.noise = spec.isGiven(NOISE.name()) ? spec.get(NOISE) : likelierNoise();
        }

        private MaxNoise likelierNoise() {
            return residuals.getSkewness() > SKEWED ? MaxNoise.EXPONENTIAL : MaxNoise.NORMAL;
        }

        /** Variables that do not come with the data stay at the spec's {@code x}. */
        private MaxCoefficients coefficients(MaxFilter filter, double mu) {
            return new MaxCoefficients(mu, list(filter.theta), list(names.isEmpty() ? array(spec, BETA) : filter.beta));
        }

        private List<Double> x() {
            return list(names.isEmpty() ? array(spec, X) : solved.centres);
        }

        /** Returns the part of the level that is not mu. */
        private double rest(MaxFilter filter) {
            MaxCoefficients model = coefficients(filter, 0);
            return model.level(x()) + scale * noise.mean(0) * (1 - model.thetaSum());
        }

        FittedProcess fitted() {
            double mu = spec.isGiven(MU.name()) ? spec.get(MU) : solved.level - rest(solved);
            MaxFilter filter = spec.isGiven(MU.name())
                    ? new MaxFilter(mu + rest(solved), solved.beta, solved.centres, solved.theta)
                    : solved;
            double[] past = new double[filter.theta.length];
            regression.noise(filter, past);
            Spec<ProcessModel> white =
                    MaxProcess.COMPLETE.spec().with(NOISE, noise).with(SCALE, scale);
            MaxCoefficients model = coefficients(filter, mu);
            Spec<ProcessModel> process = white.with(MU, mu);
            if (!model.theta().isEmpty()) {
                process = process.with(THETA, model.theta());
            }
            if (!model.beta().isEmpty()) {
                process = process.with(BETA, model.beta()).with(X, x());
            }
            return FittedProcess.of(process)
                    .withWhitening(filter.from(past, white.with(MU, filter.level - scale * noise.mean(0))))
                    .withCoefficients(table(mu))
                    .withWarnings(warnings());
        }

        private List<Coefficient> table(double mu) {
            ToDoubleFunction<ToDoubleFunction<MaxFilter>> errors = regression.standardErrors(point, sd);
            List<Coefficient> table = new ArrayList<>();
            double scaleError = sd * Math.sqrt(Math.max(0, residuals.getKurtosis() + 2) / (4.0 * residuals.getN()));
            table.add(row(MU, "mu", mu, muError(errors, scaleError)));
            for (int i = 0; i < solved.theta.length; i++) {
                int lag = i;
                table.add(row(THETA, "theta" + (i + 1), solved.theta[i], errors.applyAsDouble(at -> at.theta[lag])));
            }
            for (int j = 0; j < names.size(); j++) {
                int variable = j;
                String name = "beta[" + names.get(j) + "]";
                table.add(row(BETA, name, solved.beta[j], errors.applyAsDouble(at -> at.beta[variable])));
            }
            table.add(row(SCALE, "scale", scale, scaleError));
            return table;
        }

        /** Exponential noise has the scale for its mean, and a skewness of 2 ties that estimate to the level's. */
        private double muError(ToDoubleFunction<ToDoubleFunction<MaxFilter>> errors, double scaleError) {
            double error = errors.applyAsDouble(at -> at.level - rest(at));
            double gain = spec.isGiven(SCALE.name())
                    ? 0
                    : noise.mean(0) * (1 - Arrays.stream(solved.theta).sum());
            double covariance = residuals.getSkewness() * sd * sd / (2.0 * residuals.getN());
            return Math.sqrt(Math.max(0, error * error + gain * gain * (scaleError * scaleError - 2 * covariance)));
        }

        private Coefficient row(Parameter<?> parameter, String name, double value, double error) {
            return spec.isGiven(parameter.name())
                    ? Coefficient.given(name, value)
                    : Coefficient.estimated(name, value, error);
        }

        private List<String> warnings() {
            List<String> warnings = new ArrayList<>();
            if (noise != likelierNoise()) {
                warnings.add("The baseline's noise has skewness " + Numbers.significant(residuals.getSkewness(), 2)
                        + ", where normal noise has 0 and exponential noise 2, so the false-alarm rate may not hold."
                        + " Leave out noise to have the nearer one chosen.");
            }
            if (Invertibility.largestReflection(solved.theta) > NEARLY_NOT_INVERTIBLE) {
                warnings.add("The moving average is barely invertible, so small errors in it last long and the"
                        + " false-alarm rate may not hold. Try a lower order or a longer baseline. If the data are"
                        + " differences, chart the series that they came from.");
            }
            return warnings;
        }
    }
}
