package io.shiftwatch.charts.gwmapoisson;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Limits;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.structure.Structure;
import java.util.List;
import java.util.Optional;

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
public final class PoissonGwma implements Chart {
    private static final Parameter<Double> Q = Parameter.number(
                    "q", Range.above(0).atMost(0.999), "one minus the weight of the newest count")
            .tunedBetween(0.05, 0.995);
    private static final Parameter<Double> W = Parameter.number(
            "w",
            Range.atLeast(0.01).atMost(10),
            "shape of the weights: below 1 remembers longer than an EWMA, above 1 less");

    /** The chart {@code poisson-gwma}. */
    public static final ChartType TYPE = ChartType.of(
                    "poisson-gwma",
                    "Generally weighted moving average of counts. Its long memory suits small shifts.",
                    List.of(
                            Q,
                            W,
                            SignalRule.LIMIT,
                            SignalRule.UPPER,
                            SignalRule.LOWER,
                            Limits.PARAMETER,
                            Sided.PARAMETER),
                    PoissonGwma::new)
            .forCounts();

    private final Spec<Chart> spec;
    private final Chart definition;

    private PoissonGwma(Spec<Chart> spec) {
        this.spec = spec;
        double q = spec.get(Q);
        double w = spec.get(W);
        Limits limits = spec.get(Limits.PARAMETER);
        SignalRule rule = SignalRule.of(spec, limits);
        this.definition = w == 1 ? new LinearChart(1 - q, 1 - q, limits, rule) : new GwmaChart(q, w, limits, rule);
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
        return new PoissonGwma(spec.with(Limits.PARAMETER, kind));
    }

    /** Returns this chart watching the given sides. */
    public PoissonGwma withSided(Sided sided) {
        return new PoissonGwma(spec.with(Sided.PARAMETER, sided));
    }

    /** Returns the chart's id and parameters, as engines take them. */
    public Spec<Chart> spec() {
        return spec;
    }

    @Override
    public ChartRun start(InControl inControl) {
        return definition.start(inControl);
    }

    @Override
    public Optional<Structure> structure(InControl inControl) {
        return definition.structure(inControl);
    }

    @Override
    public String toString() {
        return spec.toString();
    }
}
