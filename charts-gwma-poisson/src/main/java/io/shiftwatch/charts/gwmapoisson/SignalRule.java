package io.shiftwatch.charts.gwmapoisson;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Limits;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.structure.Thresholds;

/** When an average signals: on reaching a {@code limit}, or on passing an {@code upper} or {@code lower} bound. */
interface SignalRule {
    Parameter<Double> LIMIT =
            Parameter.limit("distance from the statistic's long-run mean to a limit, in its standard deviations");
    Parameter<Double> UPPER = Parameter.number(
                    "upper", Range.atLeast(0), "in place of limit: signal when the statistic is above this rate")
            .inPlaceOfLimit()
            .inDataUnits();
    Parameter<Double> LOWER = Parameter.number(
                    "lower", Range.atLeast(0), "in place of limit: signal when the statistic is below this rate")
            .inPlaceOfLimit()
            .inDataUnits();

    static SignalRule of(Spec<Chart> spec, Limits limits) {
        return spec.isGiven(Parameter.LIMIT)
                ? new LimitRule(spec.get(LIMIT), spec.get(Sided.PARAMETER))
                : BoundRule.of(spec, limits);
    }

    /** Returns the spec with bounds in place of its limit. An infinite bound on its own side stands for none. */
    static Spec<Chart> bounded(Spec<Chart> spec, double lower, double upper) {
        Spec<Chart> below = lower == Double.NEGATIVE_INFINITY ? spec : spec.with(LOWER, lower);
        return upper == Double.POSITIVE_INFINITY ? below : below.with(UPPER, upper);
    }

    ChartRun watch(CountAverage average, InControl inControl);

    /** Returns the band, in data units, for a statistic with this centre and standard deviation. */
    Thresholds around(double centre, double spread);
}
