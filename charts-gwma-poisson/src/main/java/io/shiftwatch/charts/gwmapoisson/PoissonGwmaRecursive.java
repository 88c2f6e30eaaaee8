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
 * The recursion {@code Y(t) = (1 - q) x(t) + q^w Y(t-1)}, from the in-control mean. It is not a GWMA unless w is 1: its
 * weights are geometric, and add up to {@code (1 - q) / (1 - q^w)}. So Y drifts from the mean to that multiple of it,
 * and {@code limit} is measured from there, in units of {@code (1 - q) sd / sqrt(n (1 - q^(2w)))} at exposure n. A limit
 * on the side that Y starts from can signal at once.
 *
 * <p>Phengsalae, Areepong and Sukparungsee (2015), "An approximation of ARL for Poisson GWMA using Markov chain
 * approach", equation 11.
 */
public final class PoissonGwmaRecursive implements Chart {
    private static final Parameter<Double> Q = Parameter.number(
                    "q", Range.above(0).below(1), "one minus the weight of the newest count")
            .tunedBetween(0.05, 0.995);
    private static final Parameter<Double> W =
            Parameter.number("w", Range.atLeast(0.01).atMost(10), "the last value carries over with the weight q^w");

    /** The chart {@code poisson-gwma-recursive}. */
    public static final ChartType TYPE = ChartType.of(
                    "poisson-gwma-recursive",
                    "The recursion behind the GWMA tables of Phengsalae and others (2015). Not a true GWMA.",
                    List.of(Q, W, SignalRule.LIMIT, SignalRule.UPPER, SignalRule.LOWER, Sided.PARAMETER),
                    PoissonGwmaRecursive::new)
            .forCounts();

    private final Spec<Chart> spec;
    private final Chart definition;

    private PoissonGwmaRecursive(Spec<Chart> spec) {
        this.spec = spec;
        double q = spec.get(Q);
        double w = spec.get(W);
        double loss = w == 1 ? 1 - q : -Math.expm1(w * Math.log(q));
        this.definition = new LinearChart(loss, 1 - q, Limits.FIXED, SignalRule.of(spec, Limits.FIXED));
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
        return new PoissonGwmaRecursive(spec.with(Sided.PARAMETER, sided));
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
