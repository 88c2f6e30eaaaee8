package io.shiftwatch.charts.gewma;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Spec;
import java.util.List;
import java.util.OptionalLong;

/**
 * The generalized EWMA chart, for a shift of unknown size. After n samples it takes the EWMAs with weights {@code 1/k}
 * for k from 1 to n (at most {@code window}), each started at the in-control mean and divided by its exact standard
 * deviation, and signals when the largest reaches the limit. Each sample is first standardized by {@code sd /
 * sqrt(size)}, so unequal sizes leave the false-alarm rate as it is. The statistic is signed, in standard deviations.
 *
 * <p>It is exact for the first 64 samples, and always with a window of at most 256. Otherwise it is interpolated among
 * about {@code 5 ln n + 13} EWMAs, to within {@code 1e-7 max(1, |W|)} on the streams tested, where W is the statistic of
 * the two-sided chart with no window.
 *
 * <p>Han and Tsung (2004), "A generalized EWMA control chart and its comparison with the optimal EWMA, CUSUM and GLR
 * schemes".
 */
public final class Gewma implements Chart {
    private static final Parameter<Double> LIMIT =
            Parameter.limit("the largest standardized EWMA that signals, in standard deviations");
    private static final Parameter<Integer> WINDOW = Parameter.integer(
                    "window", 1, 1_000_000, "use only the weights 1, 1/2, ... 1/window; all of them if left out")
            .optional();
    private static final Parameter<Double> MIN_SHIFT = Parameter.number(
                    "min-shift", Range.above(0), "smallest shift of interest, in standard deviations; sets the window")
            .optional();

    /** The chart {@code gewma}. */
    public static final ChartType TYPE = ChartType.of(
            "gewma",
            "Generalized EWMA: the largest of many EWMAs. Good at shifts of every size, with nothing to tune.",
            List.of(LIMIT, WINDOW, MIN_SHIFT, Sided.PARAMETER),
            Gewma::new);

    private final Spec<Chart> spec;
    private final double limit;
    private final Sided sided;
    private final long window;

    private Gewma(Spec<Chart> spec) {
        if (spec.isGiven(WINDOW.name()) && spec.isGiven(MIN_SHIFT.name())) {
            throw ShiftwatchException.badInput("gewma's min-shift sets its window. Give one or the other.");
        }
        this.spec = spec;
        this.limit = spec.get(LIMIT);
        this.sided = spec.get(Sided.PARAMETER);
        this.window = spec.find(MIN_SHIFT)
                .map(shift -> (long) Math.ceil(1 / OptimalEwma.weight(shift, spec.get(LIMIT))))
                .or(() -> spec.find(WINDOW).map(Integer::longValue))
                .orElse(Long.MAX_VALUE);
    }

    /** Returns the two-sided chart with no window. The limit is in standard deviations of an EWMA. */
    public static Gewma of(double limit) {
        return new Gewma(TYPE.spec().with(LIMIT, limit));
    }

    /** Returns this chart with only the weights from 1 to {@code 1/window}. */
    public Gewma withWindow(int window) {
        return new Gewma(spec.without(MIN_SHIFT.name()).with(WINDOW, window));
    }

    /** Returns this chart with the window {@code ceil(1 / r*)}, where r* is the shift's {@link OptimalEwma#weight}. */
    public Gewma withMinShift(double standardDeviations) {
        return new Gewma(spec.without(WINDOW.name()).with(MIN_SHIFT, standardDeviations));
    }

    /** Returns this chart watching the given sides. */
    public Gewma withSided(Sided sides) {
        return new Gewma(spec.with(Sided.PARAMETER, sides));
    }

    /** Returns the window in force, given or derived, if there is one. */
    public OptionalLong window() {
        return window == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(window);
    }

    /** Returns the chart's id and parameters, as engines take them. */
    public Spec<Chart> spec() {
        return spec;
    }

    @Override
    public ChartRun start(InControl inControl) {
        // A derived window moves with the limit, so one run cannot speak for every limit.
        return spec.isGiven(MIN_SHIFT.name())
                ? new GewmaRun(inControl, limit, sided, window)
                : new GewmaRun.Scored(inControl, limit, sided, window);
    }

    @Override
    public String toString() {
        return spec.toString();
    }
}
