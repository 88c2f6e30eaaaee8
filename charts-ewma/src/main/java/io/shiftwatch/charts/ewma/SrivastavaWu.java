package io.shiftwatch.charts.ewma;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.numbers.gamma.Erfcx;

/**
 * The formulas of Srivastava and Wu (1995), "Evaluation of optimum weights and average run lengths in EWMA control
 * schemes", for the two-sided EWMA with fixed limits on normal data. Numbers in brackets are the paper's equations.
 *
 * <p>With T the in-control ARL and d the shift, the limit (2.3) is {@code sqrt(a - log(a - 1)) + (1 - lambda) / 2},
 * where {@code a = 2 log(sqrt(2/pi) lambda T)}. The ARL after a shift (2.4) is the mean time for the continuous EWMA
 * to reach {@code limit + 1.166 sqrt(lambda d)}. With {@code b = 2 log(1.0234 sqrt(2/pi) d^2 T)}, the best weight (2.5)
 * is {@code 1.0234 d^2 / (b - log b)}, its limit L (2.6) is {@code sqrt(b - log b) - lambda}, and its ARL (2.7) is
 * {@code (1.2277 L^2 - 2.835 + 9.740 / L^2) / d^2 + (1 - lambda) / 2}.
 */
final class SrivastavaWu {
    /** Twice Siegmund's mean overshoot. The paper shortens it to 1.16 in (2.4), but computes its Table 1 with this. */
    static final double OVERSHOOT = 1.166;

    private static final double C_STAR = 0.5117;
    private static final double ROOT_TWO_OVER_PI = Math.sqrt(2 / Math.PI);
    private static final int NODES = 128;
    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

    /** The best weight (2.5), its limit (2.6) and its ARL at the shift (2.7). */
    record Optimum(double lambda, double limit, double arl) {}

    private SrivastavaWu() {}

    /** Returns the least in-control ARL for (2.3). Below it {@code a < 2}, where a shorter ARL gets a wider limit. */
    static double leastArl0(double lambda) {
        return Math.E / (ROOT_TWO_OVER_PI * lambda);
    }

    /** Returns the limit (2.3), for an in-control ARL of at least {@link #leastArl0}. */
    static double limit(double lambda, double arl0) {
        double a = 2 * Math.log(ROOT_TWO_OVER_PI * arl0 * lambda);
        return Math.sqrt(a - Math.log(a - 1)) + (1 - lambda) / 2;
    }

    /** Returns the in-control ARL to which (2.3) gives this limit, if there is one. It may be infinite. */
    static OptionalDouble arl0(double lambda, double limit) {
        double root = Math.min(limit - (1 - lambda) / 2, 100);
        if (root <= Math.sqrt(2)) {
            return OptionalDouble.empty();
        }
        double square = root * root;
        double a = new BrentSolver(1e-13).solve(200, x -> x - Math.log(x - 1) - square, 2, 2 * square);
        return OptionalDouble.of(Math.exp(a / 2) / (ROOT_TWO_OVER_PI * lambda));
    }

    /** Returns the ARL (2.4) after a positive shift. It may be infinite. */
    static double arl(double lambda, double limit, double shift) {
        return continuousArl(lambda, limit + OVERSHOOT * Math.sqrt(lambda * shift), shift);
    }

    /**
     * Returns (2.4) with no correction for the overshoot. As printed, it multiplies huge numbers by tiny ones. With M
     * for Mills's ratio, two of its terms cancel and leave {@code lambda ARL = h int M(eta - x) - (1 - h) int M(eta + x)},
     * over x from 0 to the limit.
     */
    static double continuousArl(double lambda, double limit, double shift) {
        double eta = shift * Math.sqrt(2) / Math.sqrt(lambda);
        GaussIntegrator rule = RULES.legendre(NODES, 0, limit);
        double towards = rule.integrate(x -> mills(eta - x));
        if (!Double.isFinite(towards)) {
            return Double.POSITIVE_INFINITY;
        }
        double odds = 0;
        // Past this the far limit is as good as never reached first, and the integrals below would overflow.
        if (eta * limit < 100) {
            UnivariateFunction alpha = x -> Math.exp(x * eta + (x * x - limit * limit) / 2);
            odds = rule.integrate(x -> alpha.value(-x)) / rule.integrate(alpha);
        }
        return (towards - odds * rule.integrate(x -> mills(eta + x))) / (1 + odds) / lambda;
    }

    /** Returns the short form of (2.4): (2.4a) where {@code b < 1}, and otherwise (2.4b). */
    static double expandedArl(double lambda, double limit, double shift) {
        double eta = shift * Math.sqrt(2 / lambda);
        double b = limit / eta;
        if (reachesLimit(lambda, limit, shift)) {
            return -Math.log1p(-b) / lambda - b / (4 * (1 - b) * shift * shift) + 0.75;
        }
        double w = limit + OVERSHOOT * Math.sqrt(shift * lambda) - eta;
        return mills(-w) / (lambda * w);
    }

    /** Tells whether {@code b < 1}: the shift is beyond the limit, so the statistic drifts to it. */
    static boolean reachesLimit(double lambda, double limit, double shift) {
        return limit / (shift * Math.sqrt(2 / lambda)) < 1;
    }

    /** Returns the best chart for a positive shift, unless {@code b < 1}, where the formulas turn back on themselves. */
    static Optional<Optimum> optimum(double shift, double arl0) {
        double scale = 2 * C_STAR * shift * shift;
        double b = 2 * Math.log(ROOT_TWO_OVER_PI * scale * arl0);
        if (!(b >= 1)) {
            return Optional.empty();
        }
        double lambda = scale / (b - Math.log(b));
        double limit = Math.sqrt(b - Math.log(b)) - lambda;
        double square = limit * limit;
        double arl = (1.2277 * square - 2.835 + 9.740 / square) / (shift * shift) + (1 - lambda) / 2;
        return Optional.of(new Optimum(lambda, limit, arl));
    }

    /** Returns the normal distribution's upper tail divided by its density. */
    private static double mills(double x) {
        return Erfcx.value(x / Math.sqrt(2)) / ROOT_TWO_OVER_PI;
    }
}
