package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.SeriesRun;
import org.jspecify.annotations.Nullable;

/** Stands between a stream's samples and its chart. This one lets them through; the others take out what a fit foretells. */
class SampleFilter {
    final InControl inControl;

    /** The last sample, less whatever is no part of a shift. A shift's size is measured on these. */
    double measured;

    SampleFilter(InControl inControl) {
        this.inControl = inControl;
    }

    /** Returns the value to chart. A sample that is refused changes nothing. */
    double take(long index, @Nullable String label, double observed, double size, double[] exogenous) {
        inControl.deviation(observed, size);
        measured = observed;
        return observed;
    }

    /** Returns the size that the chart is given with a sample. */
    double chartedSize(double size) {
        return size;
    }

    /** Returns what the last sample would chart as, were the in-control mean higher by the least shift, or lower. */
    double against(double offset) {
        return measured - offset;
    }

    double expected() {
        return inControl.mean();
    }

    /** Puts a number on the scale of the charted values into the data's units. */
    double toData(double charted) {
        return charted;
    }

    /** Returns the run whose own rules may signal. */
    @Nullable
    SeriesRun series() {
        return null;
    }

    double[] save() {
        return new double[0];
    }

    void restore(double[] state) {
        if (state.length > 0) {
            throw new IllegalArgumentException("it has a filter that the process lacks");
        }
    }
}
