package io.shiftwatch.charts.gwmapoisson;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Limits;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Spec;
import java.util.List;

/**
 * The generally weighted moving average of counts. The i-th newest count has the weight
 * {@code a(i) = q^((i-1)^w) - q^(i^w)}, and the in-control mean has the rest. It signals when the average is
 * {@code limit * sqrt(V(t))} or more from the mean. Exact limits take V as the sum of {@code a(i)^2 sd^2 / n(i)} over
 * the counts so far, with exposures n(i). Fixed limits take the endless sum, at the current exposure.
 *
 * <p>The first 64 samples are summed term by term. After that the statistic is within 1e-11 of its definition (1e-8 for
 * w above 1), as a fraction of the largest distance of a rate from the mean. With w = 1 it is the EWMA with
 * {@code lambda = 1 - q}, and only then does it declare a structure.
 *
 * <p>Sheu and Lin (2003), "The generally weighted moving average control chart for detecting small shifts in the process
 * mean".
 */
public final class PoissonGwma extends CountChart {
    private static final Parameter<Double> Q = Parameter.number(
                    "q", Range.above(0).atMost(0.999), "one minus the weight of the newest count")
            .withDefault(0.9)
            .tunedBetween(0.05, 0.995);
    private static final Parameter<Double> W = Parameter.number(
                    "w",
                    Range.atLeast(0.01).atMost(10),
                    "shape of the weights: below 1 remembers longer than an EWMA, above 1 less")
            .withDefault(0.7);

    /** The chart {@code poisson-gwma}. */
    public static final ChartType TYPE = type(
            "poisson-gwma",
            "Generally weighted moving average of counts. Its long memory suits small shifts.",
            List.of(Q, W),
            List.of(Limits.PARAMETER, Sided.PARAMETER),
            PoissonGwma::new);

    private PoissonGwma(Spec<Chart> spec) {
        super(spec, spec.get(Limits.PARAMETER), (limits, rule) -> define(spec.get(Q), spec.get(W), limits, rule));
    }

    private static Chart define(double q, double w, Limits limits, SignalRule rule) {
        return w == 1 ? new LinearChart(1 - q, 1 - q, limits, rule) : new GwmaChart(q, w, limits, rule);
    }

    /**
     * Returns the two-sided chart with fixed limits. q is above 0 and at most 0.999, and w is from 0.01 to 10. The
     * limit is in standard deviations of the statistic.
     */
    public static PoissonGwma of(double q, double w, double limit) {
        return new PoissonGwma(TYPE.spec().with(Q, q).with(W, w).with(SignalRule.LIMIT, limit));
    }

    /** Returns the chart that signals on passing a bound in data units. Give an infinite bound for a side without one. */
    public static PoissonGwma between(double q, double w, double lower, double upper) {
        return new PoissonGwma(SignalRule.bounded(TYPE.spec().with(Q, q).with(W, w), lower, upper));
    }

    /** Returns this chart with fixed or exact limits. */
    public PoissonGwma withLimits(Limits kind) {
        return new PoissonGwma(spec().with(Limits.PARAMETER, kind));
    }

    /** Returns this chart watching the given sides. */
    public PoissonGwma withSided(Sided sided) {
        return new PoissonGwma(spec().with(Sided.PARAMETER, sided));
    }
}
