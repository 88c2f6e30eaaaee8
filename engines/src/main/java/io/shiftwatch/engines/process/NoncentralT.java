package io.shiftwatch.engines.process;

import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Range;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * {@code T = (Z + delta) / S}, standardised, where Z is standard normal and {@code df S^2} is chi-squared. Its cdf is
 * the mean of {@code Phi(t S - delta)}. Every term of such a mean is positive, so both tails keep their digits.
 */
final class NoncentralT implements StandardShape {
    private static final Parameter<Double> DF =
            Parameter.number("df", Range.above(2).atMost(1e6), "Degrees of freedom: fewer give heavier tails.");
    private static final Parameter<Double> DELTA = Parameter.number(
            "delta", Range.atLeast(-40).atMost(40), "The noncentrality: above 0 skews it to the right, and 0 gives t.");

    static final ProcessType TYPE = LocationProcess.type(
            "noncentral-t",
            "Independent observations from the noncentral t distribution: heavy tails, one longer than the other.",
            List.of(DF, DELTA),
            spec -> new NoncentralT(spec.get(DF), spec.get(DELTA)));

    /** Beyond this a tail is below 1e-200. */
    private static final double FAR = 1e100;

    /** A term whose logarithm is this far below the greatest adds nothing. */
    private static final double NEGLIGIBLE = 38;

    private final double df;
    private final double delta;
    private final double mean;
    private final double sd;
    private final double logTotal;
    private final LogTable densities;
    private final LogTable lowerTails;
    private final LogTable upperTails;

    private NoncentralT(double df, double delta) {
        this.df = df;
        this.delta = delta;
        this.mean = delta * Math.sqrt(df / 2) * GammaRatio.delta((df - 1) / 2, 0.5);
        this.sd = Math.sqrt(df * (1 + delta * delta) / (df - 2) - mean * mean);
        this.logTotal = logSum(0, s -> 0);
        double detail = Math.max(4, Math.abs(delta));
        this.densities = new LogTable(detail, t -> logMean(t, s -> Math.log(s) + logDensity(t * s - delta)));
        this.lowerTails = new LogTable(detail, t -> logMean(t, s -> logCdf(t * s - delta)));
        this.upperTails = new LogTable(detail, t -> logMean(t, s -> logCdf(delta - t * s)));
    }

    @Override
    public double cdf(double z) {
        double t = mean + sd * z;
        return t < delta ? at(lowerTails, t) : 1 - at(upperTails, t);
    }

    @Override
    public double survival(double z) {
        double t = mean + sd * z;
        return t < delta ? 1 - at(lowerTails, t) : at(upperTails, t);
    }

    @Override
    public double density(double z) {
        return sd * at(densities, mean + sd * z);
    }

    private static double at(LogTable table, double t) {
        return Math.abs(t) < FAR ? table.value(t) : 0;
    }

    /** Returns the logarithm of a function's mean over S, from its own logarithm. */
    private double logMean(double t, DoubleUnaryOperator logOfS) {
        // The density's terms are greatest at this root of a quadratic, and those of the nearer tail close by.
        double half = t * delta / (2 * (df + t * t));
        double likeliest = half + Math.sqrt(half * half + (df + 1) / (df + t * t));
        return logSum(Math.log(likeliest), logOfS) - logTotal;
    }

    /** Applies the trapezoid rule in {@code log S}, where the terms are smooth and have one peak, outwards from a point. */
    private double logSum(double from, DoubleUnaryOperator logOfS) {
        double step = Math.min(0.1, 0.5 / Math.sqrt(2 * df + delta * delta));
        double greatest = Double.NEGATIVE_INFINITY;
        double sum = 0;
        for (int side = -1; side <= 1; side += 2) {
            double term = greatest;
            for (int i = side < 0 ? 0 : 1; term >= greatest - NEGLIGIBLE; i += side) {
                double u = from + i * step;
                term = df * (u - Math.expm1(2 * u) / 2) + logOfS.applyAsDouble(Math.exp(u));
                sum = term > greatest ? 1 + sum * Math.exp(greatest - term) : sum + Math.exp(term - greatest);
                greatest = Math.max(greatest, term);
            }
        }
        return greatest + Math.log(sum);
    }

    private static double logDensity(double x) {
        return -(x * x + Math.log(2 * Math.PI)) / 2;
    }

    private static double logCdf(double x) {
        double scaled = -x / Math.sqrt(2);
        return x < 0 ? Math.log(Erfcx.value(scaled) / 2) - scaled * scaled : Math.log(Erfc.value(scaled) / 2);
    }

    @Override
    public DoubleSupplier draws(RandomGenerator random) {
        ContinuousSampler squares = AhrensDieterMarsagliaTsangGammaSampler.of(random::nextLong, df / 2, 2 / df);
        return () -> ((random.nextGaussian() + delta) / Math.sqrt(squares.sample()) - mean) / sd;
    }
}
