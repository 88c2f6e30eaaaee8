package io.shiftwatch.charts.gewma;

/**
 * The run lengths of Han and Tsung (2004) for a large limit c, with their remainder terms dropped. Each is for the
 * upper one-sided chart and a shift mu, unless it says otherwise.
 */
final class HanTsungFormulas {
    /** The paper's b, {@code 2 (1 - 1/e) / (1 + 1/e)}. */
    private static final double B = 2 * Math.tanh(0.5);

    /** The paper's K, the integral of {@code x psi(x)^2} over the positive numbers. */
    static final double K = 0.8595;

    /** The paper's rho, the mean overshoot of a normal random walk. */
    private static final double RHO = 0.583;

    private HanTsungFormulas() {}

    /** Equation 10 for the EWMA that is optimal for the shift delta, times {@code c^2}: it prints c below the line. */
    static double ewmaInControl(double c, double delta) {
        return c * Math.exp(0.834 * delta + c * c / 2) / (0.408 * delta * delta);
    }

    /** Returns the shift at or below which the EWMA's mean never gets to its limit, and equation 24 has no value. */
    static double ewmaLeastShift(double delta) {
        return Math.sqrt(OptimalEwma.A_STAR) * delta;
    }

    /** Equation 24. */
    static double ewma(double c, double delta, double mu) {
        double gap = 1 - ewmaLeastShift(delta) / mu;
        return -Math.log(gap) * c * c / (2 * OptimalEwma.A_STAR * delta * delta)
                - (1 - gap * gap) / (4 * mu * mu * gap * gap);
    }

    /** Equation 11. */
    static double gewma(double c, double mu) {
        return c * c / (B * mu * mu);
    }

    /** Equation 10's bound for the one-sided GLR, which is Siegmund and Venkatraman's value for the two-sided one. */
    static double twoSidedGlrInControl(double c) {
        return Math.sqrt(2 * Math.PI) * Math.exp(c * c / 2) / (c * K);
    }

    /** Equation 12. */
    static double glr(double c, double mu) {
        return c * c / (mu * mu);
    }

    /** Equation 28, and at a shift of 0 equation 10, for the allowance {@code delta / 2} and interval {@code c / delta}. */
    static double cusum(double interval, double allowance, double mu) {
        double reach = interval + 2 * RHO;
        double x = 2 * (mu - allowance) * reach;
        return reach * reach * (Math.abs(x) < 1e-5 ? 1 - x / 3 : 2 * (x + Math.expm1(-x)) / (x * x));
    }
}
