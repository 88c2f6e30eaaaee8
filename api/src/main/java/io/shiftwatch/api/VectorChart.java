package io.shiftwatch.api;

/** A chart of several variables at once. Its type is declared with {@link ChartType#forVectors()}. */
public interface VectorChart extends Chart {
    /** Starts a run that has seen no sample, for vectors of this length, from 1. */
    VectorRun start(int variables);

    /**
     * Tells whether its statistic is the squared length of the newest vector, and its upper limit the parameter
     * {@code limit}. A monitor then allows for its baseline by the F distribution, in place of a simulation.
     */
    default boolean plotsSquaredDistance() {
        return false;
    }

    /** Refuses, as bad input, to watch single values. */
    @Override
    default ChartRun start(InControl inControl) {
        throw ShiftwatchException.badInput(
                "This chart watches several variables at once. Give --variables, or choose a chart for one.");
    }
}
