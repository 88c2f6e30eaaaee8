package io.shiftwatch.api;

import java.util.Optional;

/**
 * One pass of a {@link SeriesModel} over a stream: mutable, bounded in size, and for one thread at a time. It turns
 * each sample into a score for the chart. In control, scores are independent and standard normal, or less spread.
 */
public interface SeriesRun {
    /**
     * Takes a sample, as {@link BaselineData} describes those of a baseline, and returns its score.
     *
     * @param place its number, with the gaps before it counted
     * @param time its time, or NaN
     */
    double next(double value, double size, long place, double time);

    /** Returns the last sample's score, were the usual level higher by {@code offset} in the data's units. */
    double scoreAgainst(double offset);

    /** Returns the last sample's expected value: the level and the season, without what the samples before it foretold. */
    double expected();

    /** Returns the value that would have given the last sample this score. */
    double valueOf(double score);

    /** Tells whether a rule of the run's own signals at the last sample. */
    Signal signal();

    /**
     * Says why it does. A monitor takes a {@link AlarmKind#SPIKE} back out of the chart, unless the next sample signals
     * for its {@link AlarmKind#LEVEL}. While a {@link AlarmKind#PATTERN} lasts, the chart is held at its start.
     */
    Optional<Cause> cause();

    /** Learns what the monitor said of the last sample, and tells whether it now takes a new level for the usual one. The chart then starts afresh. */
    default boolean adoptsLevel(Signal said) {
        return false;
    }

    /** Returns the state as numbers. Users store them, so a later version must still read them. */
    double[] save();

    /**
     * Continues from a state that a run of the same model saved.
     *
     * @throws IllegalArgumentException if the numbers cannot be such a state
     */
    void restore(double[] state);
}
