package io.shiftwatch.api;

import java.util.Optional;

/**
 * Reduces a subgroup to the number that a chart watches in place of its mean, such as its range. A chart names one with
 * {@link ChartType#measuring}, and then treats the measure's values as any chart treats observations: it starts from
 * their {@link #inControl} state, and each has the variance {@code sd^2 / size}.
 *
 * <p>The size is 1 for a subgroup of the usual count. The host scales the value of any other subgroup to the same mean,
 * gives it the size that fits its variance, and scales the statistic and limits back to show them.
 *
 * <p>A measure is immutable, and safe to share among threads.
 */
public interface Measure {
    /**
     * The variance of a subgroup about its own mean, with divisor {@code v = n - 1}. For a single value it is the squared
     * distance from the in-control mean, and v is 1. Its mean is {@code sd^2}, and its variance {@code 2 sd^4 / v}. The
     * exact engines know its distribution on normal data.
     */
    @SuppressWarnings("ClassInitializationDeadlock") // Nothing but this field can start the subclass loading.
    Measure VARIANCE = new VarianceMeasure();

    /** Returns the measure of {@code values[0]} to {@code values[count - 1]}, without allocating or changing them. */
    double of(double[] values, int count, InControl observations);

    /**
     * Returns the mean and standard deviation of the measure of {@code count} independent normal observations. A mean
     * that depends on the count must be positive.
     */
    InControl inControl(InControl observations, int count);

    /** Returns the fewest values that it can be taken of. Smaller subgroups are refused. */
    default int leastCount() {
        return 2;
    }

    /** Returns what a change in it is a change of. */
    default AlarmKind kind() {
        return AlarmKind.SPREAD;
    }

    /**
     * Returns its distribution for {@code count} independent normal observations. The exact engines need it; without
     * one, run lengths are simulated.
     *
     * @param actual the mean and standard deviation that the observations have
     * @param assumed those that {@link #of} is given
     */
    default Optional<Distribution> onNormal(InControl actual, InControl assumed, int count) {
        return Optional.empty();
    }
}
