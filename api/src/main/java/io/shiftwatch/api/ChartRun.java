package io.shiftwatch.api;

import java.util.List;
import java.util.Optional;

/**
 * One pass of a chart over a stream: mutable, and for one thread at a time. A signal does not stop or reset a run.
 *
 * <p>A sample is a value and a size. The value is a single observation (size 1), the mean of a subgroup (size n), or a
 * count divided by its exposure (size = exposure). In each case its variance in control is {@code sd^2 / size}.
 */
public interface ChartRun {
    /**
     * Takes one sample, without allocating, and tells whether the chart signals on it. A sample that
     * {@link InControl#deviation} refuses leaves the state as it was.
     */
    Signal update(double value, double size);

    /** Takes one single observation. */
    default Signal update(double value) {
        return update(value, 1);
    }

    /**
     * Takes single observations from {@code values[from]} until one signals or {@code to} is reached. Simulation calls
     * this, with finite values only. An override is a fast kernel: it must stop at the same sample as {@link #update},
     * and leave the same state.
     *
     * @return the index of the value that signalled, or {@code to} if none did
     */
    default int scan(double[] values, int from, int to) {
        int i = from;
        while (i < to && update(values[i], 1) == Signal.NONE) {
            i++;
        }
        return i;
    }

    /** Returns the plotted statistic after the last sample, in the units of the limits. */
    double statistic();

    /** Returns the lower limit at the last sample, or negative infinity if there is none. */
    double lowerLimit();

    /** Returns the upper limit at the last sample, or positive infinity if there is none. */
    double upperLimit();

    /** Names further numbers worth showing beside the statistic, such as a CUSUM's two sums. It never changes. */
    default List<String> detailNames() {
        return List.of();
    }

    /** Returns the current value of the number at {@code index} in {@link #detailNames()}. */
    default double detail(int index) {
        throw new IndexOutOfBoundsException(index);
    }

    /**
     * Says why the last sample signalled, if that is more than the statistic beyond a limit. A monitor asks only when an
     * alarm begins, so this may allocate.
     */
    default Optional<Cause> cause() {
        return Optional.empty();
    }

    /** Returns to the state before the first sample. */
    void reset();

    /** Returns the state as finite numbers. Users store them, so a later version of the chart must still read them. */
    double[] save();

    /**
     * Continues from a state that a run of the same chart and in-control state saved.
     *
     * @throws IllegalArgumentException if the numbers cannot be such a state
     */
    void restore(double[] state);
}
