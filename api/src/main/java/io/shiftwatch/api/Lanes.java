package io.shiftwatch.api;

import java.util.Optional;

/**
 * Independent runs of one chart, side by side in arrays. Each step of a single run waits for the one before it, whereas
 * a loop across runs can use vector instructions. Until it signals, a lane does just what a {@link ChartRun} does.
 * Simulation uses them for a chart whose runs implement {@link Source}.
 */
public interface Lanes {
    /** A {@link ChartRun} whose chart may have lanes. */
    interface Source {
        /** Returns so many runs that have seen no sample, unless the chart's settings rule that out. */
        Optional<Lanes> lanes(int count);
    }

    /** Gives each lane a single observation, and replaces that by a number that is positive if the lane signals. */
    void advance(double[] values);

    /** Starts a lane afresh. */
    void reset(int lane);

    /** Returns the state of a lane that has not signalled, for {@link ChartRun#restore}. */
    double[] save(int lane);

    /** Replaces each value by its {@link InControl#deviation}, without that method's checks. */
    static void standardize(double[] values, InControl inControl) {
        double mean = inControl.mean();
        double sd = inControl.sd();
        if (mean != 0 || sd != 1) {
            for (int i = 0; i < values.length; i++) {
                values[i] = (values[i] - mean) / sd;
            }
        }
    }
}
