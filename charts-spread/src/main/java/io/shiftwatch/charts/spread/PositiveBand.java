package io.shiftwatch.charts.spread;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.structure.Thresholds;

/** Limits either side of the mean of a statistic that is never negative. A lower one at or below 0 never signals. */
record PositiveBand(double limit, Sided sided) {
    static final Parameter<Double> LIMIT =
            Parameter.limit("distance of the limits from the centre, in the statistic's sds");

    static PositiveBand of(Spec<Chart> spec) {
        return new PositiveBand(spec.get(LIMIT), spec.get(Sided.PARAMETER));
    }

    /** Returns the lower limit as it is drawn: at 0 if it would lie below. */
    double lower(double centre, double sd) {
        return sided.watchesDown() ? Math.max(0, centre - limit * sd) : Double.NEGATIVE_INFINITY;
    }

    double upper(double centre, double sd) {
        return sided.watchesUp() ? centre + limit * sd : Double.POSITIVE_INFINITY;
    }

    Signal signal(double statistic, double centre, double sd) {
        double lower = lower(centre, sd);
        if (lower > 0 && statistic <= lower) {
            return Signal.DOWN;
        }
        return statistic >= upper(centre, sd) ? Signal.UP : Signal.NONE;
    }

    double score(double statistic, double centre, double sd) {
        return sided.excursion((statistic - centre) / sd);
    }

    Thresholds thresholds(double centre, double sd) {
        double lower = lower(centre, sd);
        return Thresholds.reaching(lower > 0 ? lower : Double.NEGATIVE_INFINITY, upper(centre, sd));
    }
}
