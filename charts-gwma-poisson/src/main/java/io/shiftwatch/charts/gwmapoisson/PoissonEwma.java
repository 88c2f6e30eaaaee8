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
 * The EWMA of counts, {@code Z(t) = (1 - lambda) Z(t-1) + lambda x(t)}, from the in-control mean. It signals when Z is
 * {@code limit * sqrt(V(t))} or more from the mean. At exposure n, fixed limits take
 * {@code V = lambda / (2 - lambda) * sd^2 / n}, and exact limits take
 * {@code V(t) = (1 - lambda)^2 V(t-1) + lambda^2 sd^2 / n} from 0. For Poisson counts {@code sd^2} is the mean.
 *
 * <p>Borror, Champ and Rigdon (1998), "Poisson EWMA control charts".
 */
public final class PoissonEwma extends CountChart {
    private static final Parameter<Double> LAMBDA = Parameter.number(
                    "lambda", Range.above(0).atMost(1), "weight of the newest count; small weights suit small shifts")
            .withDefault(0.1)
            .tunedBetween(0.005, 1);

    /** The chart {@code poisson-ewma}. */
    public static final ChartType TYPE = type(
            "poisson-ewma",
            "Exponentially weighted moving average of counts. The usual choice for defects and events.",
            List.of(LAMBDA),
            List.of(Limits.PARAMETER, Sided.PARAMETER),
            PoissonEwma::new);

    private PoissonEwma(Spec<Chart> spec) {
        super(
                spec,
                spec.get(Limits.PARAMETER),
                (limits, rule) -> new LinearChart(spec.get(LAMBDA), spec.get(LAMBDA), limits, rule));
    }

    /**
     * Returns the two-sided chart with fixed limits. The weight is above 0 and at most 1. The limit is in standard
     * deviations of the statistic.
     */
    public static PoissonEwma of(double lambda, double limit) {
        return new PoissonEwma(TYPE.spec().with(LAMBDA, lambda).with(SignalRule.LIMIT, limit));
    }

    /** Returns the chart that signals on passing a bound in data units. Give an infinite bound for a side without one. */
    public static PoissonEwma between(double lambda, double lower, double upper) {
        return new PoissonEwma(SignalRule.bounded(TYPE.spec().with(LAMBDA, lambda), lower, upper));
    }

    /** Returns this chart with fixed or exact limits. */
    public PoissonEwma withLimits(Limits kind) {
        return new PoissonEwma(spec().with(Limits.PARAMETER, kind));
    }

    /** Returns this chart watching the given sides. */
    public PoissonEwma withSided(Sided sided) {
        return new PoissonEwma(spec().with(Sided.PARAMETER, sided));
    }
}
