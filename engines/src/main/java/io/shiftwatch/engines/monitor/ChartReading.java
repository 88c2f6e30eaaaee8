package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Signal;
import java.util.List;

/** What one of a monitor's charts shows at the last sample. Monitors implement it, and users need not. */
public interface ChartReading {
    /** Returns what the chart said. It stays up or down for as long as an alarm lasts. */
    Signal signal();

    /** Returns the statistic, or NaN if the chart did not take the sample. */
    double statistic();

    /** Returns the lower limit: negative infinity if there is none, NaN if the chart did not take the sample. */
    double lowerLimit();

    /** Returns the upper limit: positive infinity if there is none, NaN if the chart did not take the sample. */
    double upperLimit();

    /** Names the further numbers that the chart shows, such as a CUSUM's two sums. */
    List<String> detailNames();

    /** Returns the number at {@code index} in {@link #detailNames()}, or NaN if the chart did not take the sample. */
    double detail(int index);

    /** Returns the last sample's entries, if it is a vector that the chart took. */
    @Internal
    default List<Double> vector() {
        return List.of();
    }
}
