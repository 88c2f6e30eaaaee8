package io.shiftwatch.engines.baseline;

import io.shiftwatch.api.Internal;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The constants that make estimates of a normal standard deviation unbiased, for any number of values from 2. */
@Internal
public final class Unbiasing {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final int STEPS_IN_ONE = 32;
    private static final int REACH = 12;

    private Unbiasing() {}

    /** Returns {@code c4 = sqrt(2 / (n-1)) Gamma(n/2) / Gamma((n-1)/2)}, the mean sample sd of n standard values. */
    public static double c4(int n) {
        double df = n - 1.0;
        // The difference of two large log-gammas loses digits where its expansion is already exact.
        return df > 200
                ? Math.exp(-1 / (4 * df) + 1 / (24 * Math.pow(df, 3)) - 1 / (20 * Math.pow(df, 5)))
                : Math.sqrt(2 / df) * Math.exp(Gamma.logGamma(n / 2.0) - Gamma.logGamma(df / 2));
    }

    /**
     * Returns {@code d2}, the mean range of n standard values: the integral of {@code 1 - F(x)^n - F(-x)^n}. That is
     * smooth, even and dies away, so the trapezoid rule gives it to rounding.
     */
    static double d2(int n) {
        double sum = 0;
        for (int step = REACH * STEPS_IN_ONE; step >= 0; step--) {
            double tail = NORMAL.survivalProbability(step / (double) STEPS_IN_ONE);
            sum += (step == 0 ? 1 : 2) * (-Math.expm1(n * Math.log1p(-tail)) - Math.pow(tail, n));
        }
        return sum / STEPS_IN_ONE;
    }
}
