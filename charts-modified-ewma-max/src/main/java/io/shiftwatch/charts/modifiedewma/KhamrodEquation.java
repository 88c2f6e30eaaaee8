package io.shiftwatch.charts.modifiedewma;

import io.shiftwatch.api.InControl;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Equation 12 of Khamrod et al. (2023), {@code F(u) = 1 + integral from 0 to l of F(w) exp(-(w - m(u)) / A) / A dw}, where
 * {@code m(u) = (1 - lambda) u + drift} is the next statistic if the noise were 0. It uses that density for {@code w < m(u)}
 * too, where the true one is 0, and holds the drift at its first value: so F is not the chart's ARL.
 *
 * <p>The kernel is a function of u times one of w. Hence {@code F(u) = 1 + exp(m(u) / A) J(1) / (1 - exp(drift / A)
 * J(lambda))}, with {@code J(r)} the integral of {@code exp(-r w / A) / A}. Exact integrals give the explicit formula
 * (equation 16). A quadrature rule's sums give the solution of its linear system (equation 20), with no matrix to invert.
 *
 * @param start u, the statistic before the first sample
 * @param drift {@code (lambda + k) c - k v}, where c is the first sample less its noise and v is the sample before it
 * @param stepMean A, the mean of the noise times {@code lambda + k}
 */
record KhamrodEquation(double lambda, double start, double drift, double stepMean) {
    private static final int MOST_EVALUATIONS = 500;

    /** Beyond this many {@code A / lambda}, a higher limit no longer changes the integrals. */
    private static final double FLAT = 40;

    static KhamrodEquation of(ModifiedEwma chart, MaxProcess process, InControl assumed, double shift) {
        double newest = chart.lambda() + chart.k();
        return new KhamrodEquation(
                chart.lambda(),
                chart.startValue(assumed),
                newest * process.firstLevel() - chart.k() * chart.previousValue(assumed),
                newest * process.noiseMean(shift));
    }

    /** Returns {@code m(u)}, below which the real chart's first statistic cannot lie. */
    double leastFirstStatistic() {
        return (1 - lambda) * start + drift;
    }

    /** Returns the explicit formula's value, which may be below 1 or not finite. */
    double explicit(double upper) {
        return solution(exactIntegral(1, upper), exactIntegral(lambda, upper));
    }

    /** Returns the NIE's value, which may be below 1 or not finite. */
    double numerical(double upper, KhamrodQuadrature rule) {
        double end = upper / stepMean;
        return solution(rule.integrate(w -> Math.exp(-w), end), rule.integrate(w -> Math.exp(-lambda * w), end));
    }

    /** Returns the limit at which the explicit formula gives an ARL above 1, if there is one. */
    OptionalDouble upperFor(double arl) {
        return upperFor(arl, this::exactIntegral);
    }

    /** Returns the limit at which the NIE gives an ARL above 1, if there is one. */
    OptionalDouble upperFor(double arl, KhamrodQuadrature rule) {
        return upperFor(arl, (rate, upper) -> rule.integrate(w -> Math.exp(-rate * w), upper / stepMean));
    }

    private OptionalDouble upperFor(double arl, DoubleBinaryOperator integral) {
        // Clearing the denominator removes the formula's pole. Limits span many powers of ten, hence the logarithm.
        UnivariateFunction excess = logUpper -> {
            double upper = Math.exp(logUpper);
            return weighted(leastFirstStatistic(), integral.applyAsDouble(1, upper)) / (arl - 1)
                    + weighted(drift, integral.applyAsDouble(lambda, upper))
                    - 1;
        };
        double low = Math.log(Double.MIN_NORMAL);
        double high = Math.log(FLAT * stepMean / lambda);
        return excess.value(low) < 0 && excess.value(high) > 0
                ? OptionalDouble.of(
                        Math.exp(new BrentSolver(1e-15, 1e-15, 0).solve(MOST_EVALUATIONS, excess, low, high)))
                : OptionalDouble.empty();
    }

    private double exactIntegral(double rate, double upper) {
        return -Math.expm1(-rate * upper / stepMean) / rate;
    }

    private double solution(double plain, double discounted) {
        return 1 + weighted(leastFirstStatistic(), plain) / (1 - weighted(drift, discounted));
    }

    private double weighted(double position, double integral) {
        return Math.exp(position / stepMean) * integral;
    }

    /** Tells whether the limit is short of the pole, past which the formula's values mean nothing. */
    boolean isBeforePole(double upper) {
        return weighted(drift, exactIntegral(lambda, upper)) < 1;
    }
}
