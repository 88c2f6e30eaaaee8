package io.shiftwatch.charts.cusumglr;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Spec;
import java.util.List;

/**
 * The generalized likelihood ratio chart for a shift of unknown size and start. It takes the largest standardized sum
 * of the latest k samples, {@code |S(t) - S(t-k)| / sqrt(k)}, over every k (up to {@code window}, if there is one), and
 * signals when that reaches the limit. Samples are weighted by their size. The statistic is in standard deviations and
 * has the sign of that sum; on a one-sided chart it is 0 when no sum points the watched way.
 *
 * <p>Only corners of the convex hull of the partial sums can give the maximum, and a steady process has about
 * {@code log t} of them, so that is the cost of a sample. A smooth trend with next to no noise can make every sample a
 * corner. The statistic is exact until a side has 2048 corners. Close neighbours are then merged, which keeps memory
 * bounded and leaves the statistic at most 2% too small.
 *
 * <p>Siegmund and Venkatraman (1995), "Using the generalized likelihood ratio statistic for sequential detection of a
 * change-point"; Romano, Eckley, Fearnhead and Rigaill (2023), "Fast online changepoint detection via functional
 * pruning CUSUM statistics".
 */
public final class Glr implements Chart {
    private static final Parameter<Double> LIMIT =
            Parameter.limit("the standardized sum of recent samples that signals, in standard deviations");
    private static final Parameter<Integer> WINDOW = Parameter.integer(
                    "window", 1, 1_000_000, "most samples to look back over; all of them if left out")
            .optional();

    /** The chart {@code glr}. */
    public static final ChartType TYPE = ChartType.of(
            "glr",
            "Generalized likelihood ratio. Good at shifts of every size, with nothing to tune.",
            List.of(LIMIT, WINDOW, Sided.PARAMETER),
            Glr::new);

    private final Spec<Chart> spec;
    private final double limit;
    private final Sided sided;

    private Glr(Spec<Chart> spec) {
        this.spec = spec;
        this.limit = spec.get(LIMIT);
        this.sided = spec.get(Sided.PARAMETER);
    }

    /** Returns the two-sided chart with no window. The limit is in standard deviations of a sum. */
    public static Glr of(double limit) {
        return new Glr(TYPE.spec().with(LIMIT, limit));
    }

    /** Returns this chart looking back over at most that many samples. */
    public Glr withWindow(int samples) {
        return new Glr(spec.with(WINDOW, samples));
    }

    /** Returns this chart watching the given sides. */
    public Glr withSided(Sided sides) {
        return new Glr(spec.with(Sided.PARAMETER, sides));
    }

    /** Returns the chart's id and parameters, as engines take them. */
    public Spec<Chart> spec() {
        return spec;
    }

    @Override
    public ChartRun start(InControl inControl) {
        return new GlrRun(inControl, limit, sided, this::newSearch);
    }

    private RiseSearch newSearch() {
        return spec.find(WINDOW).<RiseSearch>map(WindowedHull::new).orElseGet(PartialSumHull::new);
    }

    @Override
    public String toString() {
        return spec.toString();
    }
}
