package io.shiftwatch.engines.estimation;

import io.shiftwatch.api.Estimation;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The law of the ratio r on normal data, as a chi scaled to mean 1. It is exact for the pooled and sd estimators. For ranges it has the right mean and variance (Patnaik, 1950), which serves for quantiles but not far out in the tail.
 *
 * @param misfit bounds the error of a quantile, in units of {@code variance * max(1, z^2 - 1)}; 0 if the law is exact
 */
record RatioLaw(double degrees, double chiMean, double misfit) {
    /** The correlation of one moving range with the next. */
    private static final double OVERLAP = (Math.sqrt(3) / 2 + Math.PI / 12 - 1) / (Math.PI / 2 - 1);

    private static final double LEAST_MISFIT = 0.2;

    static RatioLaw of(Estimation baseline) {
        double m = baseline.samples();
        return switch (baseline.sigma()) {
            case POOLED, SD -> chi(dimensions(baseline));
            case MOVING_RANGE, LANEY ->
                fitted((Math.PI / 2 - 1) * (m - 1 + 2 * (m - 2) * OVERLAP) / ((m - 1) * (m - 1)), LEAST_MISFIT);
            case RANGE -> {
                RangeMoments range = RangeMoments.of(baseline.subgroupSize());
                // Twice the Cornish-Fisher term for the skewness that the chi lacks.
                yield fitted(
                        range.variation() * range.variation() / m,
                        Math.max(LEAST_MISFIT, (range.skewness() / range.variation() - 1) / 3));
            }
        };
    }

    static RatioLaw chi(double degrees) {
        return new RatioLaw(degrees, Math.sqrt(2) / GammaRatio.delta(degrees / 2, 0.5), 0);
    }

    private static RatioLaw fitted(double variance, double misfit) {
        RatioLaw law = chi(0.5 / variance);
        for (int i = 0; i < 20; i++) {
            law = chi(law.degrees * law.variance() / variance);
        }
        return new RatioLaw(law.degrees, law.chiMean, misfit);
    }

    /** Returns the number of independent deviations that the estimator is a function of. */
    static double dimensions(Estimation baseline) {
        double m = baseline.samples();
        return switch (baseline.sigma()) {
            case POOLED, RANGE -> m * (baseline.subgroupSize() - 1);
            case SD -> m * baseline.subgroupSize() - 1;
            case MOVING_RANGE, LANEY -> m - 1;
        };
    }

    /** Returns the a of the true tail {@code exp(-a r^2)}: half the least sum of squares of data that give r = 1. */
    static double tailRate(Estimation baseline) {
        double m = baseline.samples();
        return switch (baseline.sigma()) {
            case POOLED, SD -> Math.pow(of(baseline).chiMean, 2) / 2;
            case RANGE -> m * Math.pow(RangeMoments.of(baseline.subgroupSize()).mean(), 2) / 4;
            case MOVING_RANGE, LANEY -> (m - 1) * (m - 1) * 2 / Math.PI / (4 * m - 6);
        };
    }

    double variance() {
        return Math.max(degrees / (chiMean * chiMean) - 1, 0.5 / degrees);
    }

    /** Returns {@code P(log r > x)}. */
    double above(double x) {
        return RegularizedGamma.Q.value(degrees / 2, halfSquare(x));
    }

    /** Returns the density of {@code log r}, as a function that is quick to call many times. */
    DoubleUnaryOperator density() {
        double k = degrees / 2;
        double peak = 2 * k * RegularizedGamma.P.derivative(k, k);
        double mode = Math.log(Math.sqrt(degrees) / chiMean);
        return x -> peak * Math.exp(k * (2 * (x - mode) - Math.expm1(2 * (x - mode))));
    }

    private double halfSquare(double x) {
        return chiMean * chiMean * Math.exp(2 * x) / 2;
    }
}
