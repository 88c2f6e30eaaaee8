package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Limits;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.structure.Structure;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * EWMAs in series: the double, triple and higher EWMA. Stage i smooths the stage before it,
 * {@code Z(i, t) = (1 - lambda(i)) Z(i, t-1) + lambda(i) Z(i-1, t)}, where stage 0 is the sample and every stage starts
 * at the in-control mean. The chart signals when the last stage is {@code limit * sqrt(V(t))} or more from the mean.
 *
 * <p>With {@code h(j)} the weight that the last stage gives the sample j steps back, exact limits take
 * {@code V(t) = sd^2 * sum(h(j)^2 / n(t-j))} over the samples so far. Fixed limits sum over every j, with the current
 * sample's size n. The order of the stages makes no difference, and a chart of one stage is an {@link Ewma}.
 *
 * <p>Shamma and Shamma (1992), "Development and evaluation of control charts using double exponentially weighted moving
 * averages"; for any order and the matching rules, Jones (2023), "Using the exponentially weighted moving average X-bar
 * chart for change point analysis".
 */
public final class MultiEwma implements Chart {
    private enum Match {
        NONE,
        PRODUCT,
        VARIANCE
    }

    /** A smaller standard deviation, in those of a sample, could underflow once squared and divided by a size. */
    private static final double LEAST_SD = 1e-100;

    private static final double USUAL_WEIGHT = 0.2;
    private static final int USUAL_STAGES = 2;
    private static final Parameter<Integer> STAGES = Parameter.integer(
                    "stages", 1, 10, "how many stages, if lambdas is left to its default or to --optimize-for")
            .optional();
    private static final Parameter<List<Double>> LAMBDAS = Parameter.list(
                    "lambdas", Range.above(0).atMost(1), "the weight of each stage, such as 0.2/0.4")
            .withDefault(
                    Collections.nCopies(USUAL_STAGES, USUAL_WEIGHT),
                    spec -> Collections.nCopies(spec.find(STAGES).orElse(USUAL_STAGES), USUAL_WEIGHT))
            .tunedBetween(0.01, 1);
    private static final Parameter<Match> MATCH = Parameter.choice(
            "match",
            List.of(Match.values()),
            "run a single EWMA instead, whose weight is the stages' product or gives the same variance");

    /** The chart {@code multi-ewma}. */
    public static final ChartType TYPE = ChartType.of(
            "multi-ewma",
            "Double, triple or higher EWMA: averages in series. Smoother than one, and slower on large shifts.",
            List.of(LAMBDAS, STAGES, LimitBand.LIMIT, Limits.PARAMETER, MATCH, Sided.PARAMETER),
            MultiEwma::new);

    private final Spec<Chart> spec;
    private final LimitBand band;
    private final Limits limits;
    private final EwmaCascade cascade;
    /** The EWMA that this chart amounts to, if there is one. */
    private final @Nullable Ewma single;

    private MultiEwma(Spec<Chart> spec) {
        this.spec = spec;
        this.band = LimitBand.of(spec);
        this.limits = spec.get(Limits.PARAMETER);
        List<Double> lambdas = spec.get(LAMBDAS);
        if (spec.find(STAGES).orElse(lambdas.size()) != lambdas.size()) {
            throw ShiftwatchException.badInput(spec + " has " + lambdas.size()
                    + " lambdas, which is not its number of stages. Leave out one or the other.");
        }
        this.cascade = new EwmaCascade(lambdas);
        Match match = spec.get(MATCH);
        boolean needsProduct = match == Match.PRODUCT || (match == Match.NONE && limits == Limits.EXACT);
        if ((needsProduct ? weightByProduct() : Math.sqrt(limitingVariance())) < LEAST_SD) {
            throw ShiftwatchException.badInput(
                    "These lambdas leave the statistic too small to compute. Use fewer stages or larger weights.");
        }
        this.single = match == Match.NONE && cascade.stages() > 1
                ? null
                : Ewma.of(match == Match.VARIANCE ? weightByVariance() : weightByProduct(), band.limit())
                        .withLimits(limits)
                        .withSided(band.sided());
    }

    /**
     * Returns the two-sided chart with fixed limits and one stage for each weight. Each is above 0 and at most 1. The
     * limit is in standard deviations of the statistic.
     */
    public static MultiEwma of(List<Double> lambdas, double limit) {
        return new MultiEwma(TYPE.spec().with(LAMBDAS, lambdas).with(LimitBand.LIMIT, limit));
    }

    /** Returns this chart with fixed or exact limits. */
    public MultiEwma withLimits(Limits kind) {
        return new MultiEwma(spec.with(Limits.PARAMETER, kind));
    }

    /** Returns this chart watching the given sides. */
    public MultiEwma withSided(Sided sided) {
        return new MultiEwma(spec.with(Sided.PARAMETER, sided));
    }

    /** Returns V, the variance that the last stage tends to, as a fraction of a sample's. */
    public double limitingVariance() {
        return cascade.limitingVariance();
    }

    /** Returns the weight of the single EWMA that weighs the newest sample alike: the product of the stages' weights. */
    public double weightByProduct() {
        return cascade.gain();
    }

    /** Returns the weight of the single EWMA with the same limiting variance: {@code 2V / (1 + V)}. */
    public double weightByVariance() {
        return 2 * limitingVariance() / (1 + limitingVariance());
    }

    /** Returns the chart's id and parameters, as engines take them. */
    public Spec<Chart> spec() {
        return spec;
    }

    /** Returns the chart as the {@link DoubleEwmaEngine} takes it, if it has just two stages that smooth. */
    Optional<TwoStages> twoStages() {
        return single == null && cascade.stages() == 2
                ? Optional.of(new TwoStages(cascade.weight(0), cascade.weight(1), limitingVariance(), band, limits))
                : Optional.empty();
    }

    @Override
    public ChartRun start(InControl inControl) {
        return single == null ? new MultiEwmaRun(inControl, band, cascade, limits) : single.start(inControl);
    }

    /** Returns the EWMA's structure if the chart has one stage. More stages need more than one number of state. */
    @Override
    public Optional<Structure> structure(InControl inControl) {
        return single == null ? Optional.empty() : single.structure(inControl);
    }

    @Override
    public String toString() {
        return spec.toString();
    }
}
