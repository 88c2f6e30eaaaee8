package io.shiftwatch.charts.cusumglr;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.structure.CusumPair;
import io.shiftwatch.api.structure.Structure;
import java.util.List;
import java.util.Optional;

/**
 * The cumulative sum chart. With {@code z = (x - mean) / (sd / sqrt(n))}, it keeps {@code U = max(0, U + z - k)} and
 * {@code L = max(0, L - z - k)}, both from {@code headStart * limit}, and signals when a watched sum reaches the limit.
 * The statistic is the larger sum, negative if that is L. The details {@code upper_sum} and {@code lower_sum} are U and
 * L; a sum that is not watched stays at 0.
 *
 * <p>When both sums are at the limit or over it, the signal takes the direction of the one that got there last. So a
 * fall that follows a long rise is reported at once, while U is still draining.
 *
 * <p>Page (1954), "Continuous inspection schemes"; for the head start, Lucas and Crosier (1982), "Fast initial response
 * for CUSUM quality-control schemes".
 */
public final class Cusum implements Chart {
    static final Parameter<Double> ALLOWANCE = Parameter.number(
                    "k", Range.atLeast(0), "allowance, in standard deviations of a sample: half the shift to detect")
            .withDefault(0.5)
            .tunedBetween(0.005, 4);
    static final Parameter<Double> LIMIT = Parameter.limit("decision interval h, in standard deviations of a sample");
    static final Parameter<Double> HEAD_START = Parameter.number(
                    "head-start", Range.atLeast(0).below(1), "fraction of the limit that the sums start at")
            .withDefault(0.0);

    /** The chart {@code cusum}. */
    public static final ChartType TYPE = ChartType.of(
            "cusum",
            "Cumulative sum. Best when you know the size of the shift that matters.",
            List.of(ALLOWANCE, LIMIT, HEAD_START, Sided.PARAMETER),
            Cusum::new);

    /** As far out as a sample may be, which keeps the sums finite. */
    private static final double LARGEST_START = 1e100;

    private final Spec<Chart> spec;
    private final double allowance;
    private final double limit;
    private final double start;
    private final Sided sided;

    private Cusum(Spec<Chart> spec) {
        this.spec = spec;
        this.allowance = spec.get(ALLOWANCE);
        this.limit = spec.get(LIMIT);
        this.start = spec.get(HEAD_START) * limit;
        this.sided = spec.get(Sided.PARAMETER);
        if (start > LARGEST_START) {
            throw ShiftwatchException.badInput(
                    spec + " starts its sums beyond 1e100 standard deviations. Lower the limit.");
        }
    }

    /** Returns the two-sided chart with no head start. Both numbers are in standard deviations of a sample. */
    public static Cusum of(double k, double limit) {
        return new Cusum(TYPE.spec().with(ALLOWANCE, k).with(LIMIT, limit));
    }

    /** Returns this chart with a head start: a fraction of the limit, at least 0 and below 1. */
    public Cusum withHeadStart(double fraction) {
        return new Cusum(spec.with(HEAD_START, fraction));
    }

    /** Returns this chart watching the given sides. */
    public Cusum withSided(Sided sides) {
        return new Cusum(spec.with(Sided.PARAMETER, sides));
    }

    /** Returns the chart's id and parameters, as engines take them. */
    public Spec<Chart> spec() {
        return spec;
    }

    @Override
    public ChartRun start(InControl inControl) {
        return start == 0
                ? new CusumRun.FromZero(inControl, allowance, limit, sided)
                : new CusumRun(inControl, allowance, limit, sided, start);
    }

    @Override
    public Optional<Structure> structure(InControl inControl) {
        CusumPair pair = CusumPair.of(inControl.mean(), inControl.sd(), allowance, limit, start);
        return Optional.of(
                switch (sided) {
                    case TWO -> pair;
                    case UPPER -> pair.upper();
                    case LOWER -> pair.lower();
                });
    }

    @Override
    public String toString() {
        return spec.toString();
    }
}
