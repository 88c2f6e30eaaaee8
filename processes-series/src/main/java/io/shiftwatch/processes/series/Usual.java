package io.shiftwatch.processes.series;

import java.util.stream.DoubleStream;

/**
 * All that was learnt at one time, and all that a run needs of it.
 *
 * @param widening what scores are divided by
 * @param bias what turns the level and seasons, once back in the data's units, into a mean
 * @param repeats the chance, at most, that a value is followed by itself; 1 if no run of equal values is a surprise
 * @param longestRun the most equal values in a row that were seen
 */
record Usual(
        Forecasting rule,
        Noise noise,
        Extremes extremes,
        double widening,
        double bias,
        double repeats,
        double longestRun) {
    void save(DoubleStream.Builder out) {
        rule.save(out);
        noise.save(out);
        extremes.save(out);
        out.add(widening).add(bias).add(repeats).add(longestRun);
    }

    static Usual restore(NumberTape in) {
        return new Usual(
                Forecasting.restore(in),
                Noise.restore(in),
                Extremes.restore(in),
                in.positive(),
                in.positive(),
                in.positive(),
                in.positive());
    }

    /** Returns the mean in the data's units that goes with a level on the transformed scale. */
    double mean(double base) {
        return bias * rule.transform().undo(base);
    }
}
