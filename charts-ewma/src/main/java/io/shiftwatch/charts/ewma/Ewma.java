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
import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Structure;
import io.shiftwatch.api.structure.Thresholds;
import java.util.List;
import java.util.Optional;

/**
 * The exponentially weighted moving average {@code Z(t) = (1 - lambda) Z(t-1) + lambda x(t)}, from {@code start} or the
 * in-control mean.
 * It signals when Z is {@code limit * sqrt(V(t)) * (1 - headStart (1 - lambda)^t)} or more from the mean. For a sample
 * of size n, fixed limits take {@code V = lambda / (2 - lambda) * sd^2 / n}, and exact limits take
 * {@code V(t) = (1 - lambda)^2 V(t-1) + lambda^2 sd^2 / n} from 0. The statistic and limits are in data units. A
 * one-sided chart has no reflecting barrier.
 *
 * <p>Roberts (1959), "Control chart tests based on geometric moving averages"; for the head start, Lucas and Saccucci
 * (1990), "Exponentially weighted moving average control schemes: properties and enhancements".
 */
public final class Ewma implements Chart {
    static final Parameter<Double> LAMBDA = Parameter.number(
                    "lambda", Range.above(0).atMost(1), "weight of the newest sample; small weights suit small shifts")
            .withDefault(0.1)
            .tunedBetween(0.005, 1);
    static final Parameter<Double> HEAD_START = Parameter.number(
                    "head-start",
                    Range.atLeast(0).below(1),
                    "fraction of the way to the limit that the chart starts at")
            .withDefault(0.0);

    static final Parameter<Double> START = Parameter.number(
                    "start",
                    Range.any(),
                    "the statistic before the first sample, in the data's units; the in-control mean if left out")
            .optional()
            .inDataUnits();

    /** The chart {@code ewma}. */
    public static final ChartType TYPE = ChartType.of(
            "ewma",
            "Exponentially weighted moving average. A good all-round chart for small and moderate shifts.",
            List.of(LAMBDA, LimitBand.LIMIT, Limits.PARAMETER, HEAD_START, START, Sided.PARAMETER),
            Ewma::new);

    private final Spec<Chart> spec;
    private final double lambda;
    private final LimitBand band;
    private final Limits limits;
    private final double headStart;

    private Ewma(Spec<Chart> spec) {
        this.spec = spec;
        this.lambda = spec.get(LAMBDA);
        this.band = LimitBand.of(spec);
        this.limits = spec.get(Limits.PARAMETER);
        this.headStart = spec.get(HEAD_START);
    }

    /**
     * Returns the two-sided chart with fixed limits and no head start. The weight is above 0 and at most 1. The limit
     * is in standard deviations of the statistic.
     */
    public static Ewma of(double lambda, double limit) {
        return new Ewma(TYPE.spec().with(LAMBDA, lambda).with(LimitBand.LIMIT, limit));
    }

    /** Returns this chart with fixed or exact limits. */
    public Ewma withLimits(Limits kind) {
        return new Ewma(spec.with(Limits.PARAMETER, kind));
    }

    /** Returns this chart with a head start: a fraction of the limit, at least 0 and below 1. */
    public Ewma withHeadStart(double fraction) {
        return new Ewma(spec.with(HEAD_START, fraction));
    }

    /** Returns this chart with the statistic that comes before the first sample, in data units. */
    public Ewma withStart(double statistic) {
        return new Ewma(spec.with(START, statistic));
    }

    /** Returns this chart watching the given sides. */
    public Ewma withSided(Sided sided) {
        return new Ewma(spec.with(Sided.PARAMETER, sided));
    }

    /** Returns the chart's id and parameters, as engines take them. */
    public Spec<Chart> spec() {
        return spec;
    }

    @Override
    public ChartRun start(InControl inControl) {
        return new EwmaRun(inControl, band, lambda, limits, headStart, offset(inControl) / lambda);
    }

    /** Returns the start's distance from the mean, in standard deviations of one observation. */
    private double offset(InControl inControl) {
        double offset = (spec.find(START).orElse(inControl.mean()) - inControl.mean()) / inControl.sd();
        if (!(Math.abs(offset) / lambda <= 1e100)) {
            throw ShiftwatchException.badInput(
                    "start is too far from the mean to compute with. Give it in the data's units.");
        }
        return offset;
    }

    /** Returns a recursion whose state is {@code (Z - mean) / sd}, unless {@code lambda / sd} rounds to 0. */
    @Override
    public Optional<Structure> structure(InControl inControl) {
        double gain = lambda / inControl.sd();
        if (gain == 0) {
            return Optional.empty();
        }
        double spread = Math.sqrt(lambda / (2 - lambda));
        Thresholds eventual = band.around(0, spread);
        Recursion.Builder recursion = Recursion.linear(1 - lambda, gain, -gain * inControl.mean())
                .start(offset(inControl))
                .limits(eventual);
        if (lambda == 1 || (limits == Limits.FIXED && headStart == 0)) {
            return Optional.of(recursion.build());
        }
        if (limits == Limits.FIXED && band.sided() != Sided.TWO) {
            // With one side, narrowing the limit is the same as starting nearer to it.
            recursion.start(offset(inControl) + band.sided().excursion(headStart * band.limit() * spread));
        } else {
            recursion.limits(eventual, sample -> band.around(0, spread * narrowing(sample)));
        }
        return Optional.of(recursion.build());
    }

    /** Returns the width of the limits at a sample, as a fraction of the width that they tend to. */
    private double narrowing(int sample) {
        double logDecay = sample * Math.log1p(-lambda);
        double bySpread = limits == Limits.EXACT ? Math.sqrt(-Math.expm1(2 * logDecay)) : 1;
        return bySpread * (1 - headStart * Math.exp(logDecay));
    }

    @Override
    public String toString() {
        return spec.toString();
    }
}
