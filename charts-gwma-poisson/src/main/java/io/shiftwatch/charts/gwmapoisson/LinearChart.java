package io.shiftwatch.charts.gwmapoisson;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Limits;
import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Structure;
import io.shiftwatch.api.structure.Thresholds;
import java.util.Optional;

/**
 * The chart of {@code Y(t) = (1 - loss) Y(t-1) + gain x(t)} from the in-control mean. Its long-run mean is
 * {@code gain / loss} times the process's. It is an EWMA when the two are equal.
 */
record LinearChart(double loss, double gain, Limits limits, SignalRule rule) implements Chart {
    double centre(InControl inControl) {
        return gain / loss * inControl.mean();
    }

    /** Returns the long-run standard deviation at exposure 1. */
    double spread(InControl inControl) {
        return inControl.sd() * Math.sqrt(gain / loss) * Math.sqrt(gain / (2 - loss));
    }

    @Override
    public ChartRun start(InControl inControl) {
        return rule.watch(new LinearAverage(this, inControl), inControl);
    }

    /** Returns a recursion whose state is Y itself, so that a tie with a bound rounds as it does in a run. */
    @Override
    public Optional<Structure> structure(InControl inControl) {
        double centre = centre(inControl);
        double spread = spread(inControl);
        Thresholds eventual = rule.around(centre, spread);
        Recursion.Builder recursion =
                Recursion.linear(1 - loss, gain, 0).start(inControl.mean()).limits(eventual);
        if (limits == Limits.EXACT && loss < 1) {
            double logDecay = Math.log1p(-loss);
            recursion.limits(
                    eventual, sample -> rule.around(centre, spread * Math.sqrt(-Math.expm1(2.0 * sample * logDecay))));
        }
        return Optional.of(recursion.build());
    }
}
