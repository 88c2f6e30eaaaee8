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
 * The recursion {@code Y(t) = (1 - q) x(t) + q^w Y(t-1)}, from the in-control mean. It is not a GWMA unless w is 1: its
 * weights are geometric, and add up to {@code (1 - q) / (1 - q^w)}. So Y drifts from the mean to that multiple of it,
 * and {@code limit} is measured from there, in units of {@code (1 - q) sd / sqrt(n (1 - q^(2w)))} at exposure n. A limit
 * on the side that Y starts from can signal at once.
 *
 * <p>Phengsalae, Areepong and Sukparungsee (2015), "An approximation of ARL for Poisson GWMA using Markov chain
 * approach", equation 11.
 */
public final class PoissonGwmaRecursive extends CountChart {
    private static final Parameter<Double> Q = Parameter.number(
                    "q", Range.above(0).below(1), "one minus the weight of the newest count")
            .withDefault(0.9)
            .tunedBetween(0.05, 0.995);

    /** Only at 1 does the statistic start at its long-run mean, and so between its limits for any mean count. */
    private static final Parameter<Double> W = Parameter.number(
                    "w", Range.atLeast(0.01).atMost(10), "the last value carries over with the weight q^w")
            .withDefault(1.0);

    /** The chart {@code poisson-gwma-recursive}. */
    public static final ChartType TYPE = type(
            "poisson-gwma-recursive",
            "The recursion behind the GWMA tables of Phengsalae and others (2015). Not a true GWMA.",
            List.of(Q, W),
            List.of(Sided.PARAMETER),
            PoissonGwmaRecursive::new);

    private PoissonGwmaRecursive(Spec<Chart> spec) {
        super(spec, Limits.FIXED, (limits, rule) -> define(spec.get(Q), spec.get(W), limits, rule));
    }

    private static Chart define(double q, double w, Limits limits, SignalRule rule) {
        return new LinearChart(w == 1 ? 1 - q : -Math.expm1(w * Math.log(q)), 1 - q, limits, rule);
    }

    /**
     * Returns the two-sided chart with fixed limits. q is between 0 and 1, and w is from 0.01 to 10. The limit is in
     * standard deviations of the statistic.
     */
    public static PoissonGwmaRecursive of(double q, double w, double limit) {
        return new PoissonGwmaRecursive(TYPE.spec().with(Q, q).with(W, w).with(SignalRule.LIMIT, limit));
    }

    /** Returns the chart that signals on passing a bound in data units. Give an infinite bound for a side without one. */
    public static PoissonGwmaRecursive between(double q, double w, double lower, double upper) {
        return new PoissonGwmaRecursive(
                SignalRule.bounded(TYPE.spec().with(Q, q).with(W, w), lower, upper));
    }

    /** Returns this chart watching the given sides. */
    public PoissonGwmaRecursive withSided(Sided sided) {
        return new PoissonGwmaRecursive(spec().with(Sided.PARAMETER, sided));
    }
}
