package io.shiftwatch.engines.exact;

import io.shiftwatch.api.Estimate;
import java.util.Optional;

/** A way to make one request finite, at levels of refinement counted from 0. */
interface RefinementScheme {
    /** The most that one level may be expected to take. Work is counted, not timed, so results do not depend on the machine. */
    double MOST_NANOSECONDS = 4e9;

    /** Follows the run at one level, or returns nothing if the chart does not last until the shift. */
    Optional<RunCourse> course(int level);

    /** Tells whether a level can be had in reasonable time and memory. */
    boolean isAffordable(int level);

    /** Returns the relative error to refine towards. */
    double goal();

    /** Returns the largest ARL that the scheme can tell from an infinite one. */
    double ceiling();

    /** Returns the number of levels that {@link #estimate} takes. */
    int leastLevels();

    /** Returns the best value and its error from one measure's values at the last levels. */
    Estimate estimate(double[] values);

    /** Returns the relative error that the last level may have, given the defect of the one before, even if they agree. */
    default double doubt(double defect) {
        return 0;
    }

    /** Returns the last of three values. Two can agree by chance, so the gap before counts too, at the rate that it should shrink. */
    static Estimate lastOfThree(double first, double second, double third, double rate) {
        return Estimate.numerical(third, Math.max(Math.abs(third - second), Math.abs(second - first) / rate));
    }
}
