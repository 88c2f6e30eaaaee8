package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Limits;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Structure;
import java.util.List;
import java.util.Optional;

/**
 * An {@link Ewma} with fixed limits and a {@link Shewhart} chart side by side. It signals when the average is
 * {@code limit} of its own standard deviations from the mean, or the sample is {@code shewhart-limit} of its own. When
 * both signal, the sample gives the direction. The statistic and limits are the average's, in data units. The detail
 * {@code sample_sds} is the sample's signed distance from the mean, in its standard deviations.
 *
 * <p>Lucas and Saccucci (1990), "Exponentially weighted moving average control schemes: properties and enhancements".
 */
public final class ShewhartEwma implements Chart {
    private static final Parameter<Double> SHEWHART_LIMIT = Parameter.number(
                    "shewhart-limit",
                    Range.above(0),
                    "distance from the mean at which one sample signals, in standard deviations of a sample")
            .withDefault(4.0);

    /** The chart {@code shewhart-ewma}. */
    public static final ChartType TYPE = ChartType.of(
            "shewhart-ewma",
            "An EWMA for small shifts, with a Shewhart limit that catches a large one at once.",
            List.of(Ewma.LAMBDA, LimitBand.LIMIT, SHEWHART_LIMIT, Sided.PARAMETER),
            ShewhartEwma::new);

    private final Spec<Chart> spec;
    private final double lambda;
    private final LimitBand band;
    private final LimitBand guard;

    private ShewhartEwma(Spec<Chart> spec) {
        this.spec = spec;
        this.lambda = spec.get(Ewma.LAMBDA);
        this.band = LimitBand.of(spec);
        this.guard = new LimitBand(spec.get(SHEWHART_LIMIT), band.sided());
    }

    /** Returns the two-sided chart. Each limit is in standard deviations of what it judges. */
    public static ShewhartEwma of(double lambda, double limit, double shewhartLimit) {
        return new ShewhartEwma(TYPE.spec()
                .with(Ewma.LAMBDA, lambda)
                .with(LimitBand.LIMIT, limit)
                .with(SHEWHART_LIMIT, shewhartLimit));
    }

    /** Returns this chart with both of its parts watching the given sides. */
    public ShewhartEwma withSided(Sided sided) {
        return new ShewhartEwma(spec.with(Sided.PARAMETER, sided));
    }

    /** Returns the chart's id and parameters, as engines take them. */
    public Spec<Chart> spec() {
        return spec;
    }

    @Override
    public ChartRun start(InControl inControl) {
        return new GuardedRun(new EwmaRun(inControl, band, lambda, Limits.FIXED, 0, 0), guard);
    }

    /** Returns the EWMA's recursion, if it has one, with the Shewhart limits as a guard on the observation. */
    @Override
    public Optional<Structure> structure(InControl inControl) {
        double gain = lambda / inControl.sd();
        if (gain == 0) {
            return Optional.empty();
        }
        return Optional.of(Recursion.linear(1 - lambda, gain, -gain * inControl.mean())
                .limits(band.around(0, Math.sqrt(lambda / (2 - lambda))))
                .guard(0, guard.around(inControl.mean(), inControl.sd()))
                .build());
    }

    @Override
    public String toString() {
        return spec.toString();
    }
}
