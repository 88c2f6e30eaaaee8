package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.structure.Thresholds;

/** Limits at {@code limit} standard deviations of a statistic from its centre, on the watched sides. */
record LimitBand(double limit, Sided sided) {
    static final Parameter<Double> LIMIT =
            Parameter.limit("distance from the mean to a limit, in standard deviations of the statistic");

    /** Beyond any real data, yet far short of the deviations that a run refuses. */
    private static final double FAR = 1e50;

    static LimitBand of(Spec<Chart> spec) {
        return new LimitBand(spec.get(LIMIT), spec.get(Sided.PARAMETER));
    }

    double lower(double centre, double sd) {
        return sided.watchesDown() ? centre - limit * sd : Double.NEGATIVE_INFINITY;
    }

    double upper(double centre, double sd) {
        return sided.watchesUp() ? centre + limit * sd : Double.POSITIVE_INFINITY;
    }

    Thresholds around(double centre, double sd) {
        return Thresholds.reaching(lower(centre, sd), upper(centre, sd));
    }

    /** Returns a deviation above which a fall is surely short of {@code distance}, however it is rounded. */
    double quietAbove(double distance) {
        return sided.watchesDown() ? -shortOf(distance) : -FAR;
    }

    /** Returns a deviation below which a rise is surely short of {@code distance}, however it is rounded. */
    double quietBelow(double distance) {
        return sided.watchesUp() ? shortOf(distance) : FAR;
    }

    private static double shortOf(double distance) {
        return distance >= FAR ? FAR : distance - 1e-14 * Math.abs(distance);
    }
}
