package io.shiftwatch.engines.estimation;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Estimation;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.engines.estimation.TrapezoidRule.Value;
import io.shiftwatch.engines.simulation.BaselineDraws;
import io.shiftwatch.engines.simulation.ZigguratRandom;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Averages exact run lengths over normal baselines, whose u and r are independent, by quadrature in both.
 *
 * <p>An estimator that uses ranges is the length of the vector of deviations, which is a chi, times an independent function of its direction. Only the directions are simulated, and the law of r is the mixture of their chis.
 */
final class NormalAverage {
    private static final double FINEST = 1e-6;
    private static final int MOST_DIRECTIONS = 40_000;
    private static final double MOST_DRAWS = 8e6;
    /** With more values than this, the fitted chi is off by less than {@link #FINEST}. */
    private static final double MOST_MIXED = 40_000;

    private static final long STREAM = -11;

    /** The mean's error is {@code sinh(t)} times this many of its standard deviations: nodes crowd where the ARL peaks. */
    private static final double CROWDING = 1.2;

    private record Node(double t, double x) {}

    private final ArlSurface surface;
    private final double meanSd;
    private final double ratioSd;
    private final double goal;
    private final EngineSettings effort;
    private final DoubleUnaryOperator density;
    private final double[] logDirections;
    private final boolean symmetric;
    private final Map<Node, RunLength> known = new HashMap<>();

    NormalAverage(ArlSurface surface, Estimation baseline, EngineSettings settings) {
        RatioLaw law = RatioLaw.of(baseline);
        double values = (double) baseline.samples() * baseline.subgroupSize();
        boolean mixed = law.misfit() > 0 && values <= MOST_MIXED;
        this.surface = surface;
        this.meanSd = 1 / Math.sqrt(baseline.samples());
        this.ratioSd = Math.sqrt(law.variance());
        this.goal = Math.max(mixed ? 1e-4 : FINEST, settings.tolerance());
        this.effort = ArlSurface.effort(settings, goal, 0, 1e5);
        this.symmetric = isSymmetric(surface, meanSd, effort);
        RatioLaw radius = mixed ? RatioLaw.chi(RatioLaw.dimensions(baseline)) : law;
        this.density = radius.density();
        this.logDirections = new double[mixed ? (int) Math.min(MOST_DIRECTIONS, MOST_DRAWS / values) : 1];
        if (mixed) {
            DoubleSupplier directions =
                    BaselineDraws.ratiosPerLength(baseline, ZigguratRandom.of(settings.seed(), STREAM));
            Arrays.setAll(logDirections, i -> Math.log(radius.chiMean() * directions.getAsDouble()));
        }
    }

    /** Tells whether errors of either sign give the same ARL, to more digits than could agree by chance. */
    private static boolean isSymmetric(ArlSurface surface, double meanSd, EngineSettings effort) {
        for (double z : new double[] {0.7, 2.3}) {
            Estimate above = surface.at(z * meanSd, 1, effort).arl();
            Estimate below = surface.at(-z * meanSd, 1, effort).arl();
            if (!above.isKnown() || !below.isKnown() || Math.abs(above.value() / below.value() - 1) > 1e-9) {
                return false;
            }
        }
        return true;
    }

    Estimate arl() {
        return mean(result -> value(result.arl()));
    }

    Estimate alarmProbability() {
        return mean(
                result -> result.alarmProbability().map(NormalAverage::value).orElse(new Value(0, 0, false)));
    }

    /** Returns the standard deviation over runs and baselines together. */
    Estimate sd(Estimate arl) {
        double centre = arl.value();
        Estimate variance = mean(result -> {
            Value mean = value(result.arl());
            Value sd = result.sd().map(NormalAverage::value).orElse(new Value(0, 0, false));
            double gap = Math.abs(mean.value() - centre);
            return new Value(
                    gap * gap + sd.value() * sd.value(),
                    2 * (gap * mean.error() + sd.value() * sd.error()),
                    mean.complete() && sd.complete());
        });
        if (!variance.isKnown() || variance.error().orElse(0) > 0.3 * variance.value()) {
            return Estimate.unknown(arl.errorKind());
        }
        double sd = Math.sqrt(variance.value());
        return surface.estimate(sd, sd > 0 ? variance.error().orElse(0) / (2 * sd) : 0, logDirections.length > 1);
    }

    private static Value value(Estimate estimate) {
        return estimate.isKnown()
                ? new Value(Math.max(0, estimate.value()), estimate.error().orElse(0), true)
                : new Value(estimate.atLeast().orElse(0), 0, false);
    }

    private Estimate mean(Function<RunLength, Value> measure) {
        double[] byDirection = new double[logDirections.length];
        TrapezoidRule.SteppedIntegral result = TrapezoidRule.integrate(
                x -> {
                    Value overMeans = overMeans(x, measure);
                    double total = 0;
                    for (int i = 0; i < byDirection.length; i++) {
                        double weight = density.applyAsDouble(x - logDirections[i]);
                        byDirection[i] += weight * overMeans.value();
                        total += weight;
                    }
                    return overMeans.times(total / byDirection.length);
                },
                0.7 * Math.min(ratioSd, 0.25),
                goal);
        Value integral = result.integral();
        if (!integral.complete() || !Double.isFinite(integral.value() + integral.error())) {
            double bound = integral.value() / 2;
            return Double.isFinite(bound) && bound >= 1
                    ? surface.atLeast(bound)
                    : Estimate.unknown(surface.atLeast(1).errorKind());
        }
        SummaryStatistics spread = new SummaryStatistics();
        Arrays.stream(byDirection).forEach(spread::addValue);
        double sampling = spread.getStandardDeviation() * result.step() / Math.sqrt(byDirection.length);
        return surface.estimate(
                integral.value(), integral.error() + sampling + FINEST / 10 * integral.value(), byDirection.length > 1);
    }

    private Value overMeans(double x, Function<RunLength, Value> measure) {
        // Ratios that are rare count for little, and can be done roughly.
        double rarity = Math.exp(Math.min(20, Math.max(0, Math.pow(Math.min(0, x) / ratioSd, 2) / 2 - 2)));
        return TrapezoidRule.integrate(
                        t -> {
                            double z = CROWDING * Math.sinh(t);
                            double weight = CROWDING * Math.cosh(t) * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
                            if (weight == 0) {
                                return new Value(0, 0, true);
                            }
                            RunLength result = known.computeIfAbsent(
                                    new Node(symmetric ? Math.abs(t) : t, x),
                                    node -> surface.at(z * meanSd, Math.max(1e-6, Math.exp(x)), effort));
                            return measure.apply(result).times(weight);
                        },
                        goal > 1e-4 ? 0.4 : 0.25,
                        Math.min(0.01, goal * rarity))
                .integral();
    }
}
