package io.shiftwatch.charts.gwmapoisson;

import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Signal;
import java.util.Arrays;

/** A run of an {@link CountAverage} over counts. Subclasses say when it signals. */
abstract class CountRun implements ChartRun {
    final CountAverage average;
    private final InControl inControl;

    CountRun(CountAverage average, InControl inControl) {
        this.average = average;
        this.inControl = inControl;
    }

    /** Tells what the chart says of the average as it stands. */
    abstract Signal signal();

    @Override
    public final Signal update(double rate, double exposure) {
        inControl.deviation(rate, exposure);
        if (rate < 0) {
            throw ShiftwatchException.badInput("A count cannot be negative, but one is "
                    + Numbers.exact(rate * exposure) + ". Correct it, or use a chart for measurements, such as ewma.");
        }
        average.add(rate, exposure);
        return signal();
    }

    @Override
    public final double statistic() {
        return average.value();
    }

    @Override
    public final void reset() {
        average.reset();
    }

    @Override
    public final double[] save() {
        return average.save();
    }

    @Override
    public final void restore(double[] state) {
        CountAverage.requireState(Arrays.stream(state).allMatch(Double::isFinite));
        average.restore(state);
    }
}
