package io.shiftwatch.engines.exact;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;

/** A way to make a recursion finite, at levels of refinement counted from 0. */
interface Scheme {
    /** Returns the grid for a span of the problem. */
    Grid grid(Problem problem, Span span, int level);

    /** Returns about how many nodes a level has. */
    double nodes(Problem problem, int level);

    /** Returns about how many nanoseconds one entry of a row takes, to keep the work within bounds. */
    double entryCost();

    /** Returns the relative error to refine towards. */
    double goal(EngineSettings settings);

    /** Returns the largest ARL that the scheme can tell from an infinite one. */
    double ceiling();

    /** Returns the fewest levels from which {@link #estimate} can work. */
    int leastLevels();

    /** Returns the best value and its error from one measure's values at the levels so far. */
    Estimate estimate(double[] values);

    /** Returns the relative error that the last level may have, given the defect of the one before, even if they agree. */
    default double doubt(double defect) {
        return 0;
    }
}
