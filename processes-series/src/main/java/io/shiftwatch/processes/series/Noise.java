package io.shiftwatch.processes.series;

import java.util.stream.DoubleStream;

/** How a sample is scattered about its forecast. It turns a value into a standard normal score, and back. */
sealed interface Noise permits NormalNoise, RankedNoise, CountNoise {
    /** Scores a value against a forecast, with the spread and size of the sample that a forecaster has in hand. */
    double score(double value, double centre, Forecaster sample);

    /** Returns the value that has a score. */
    double value(double score, double centre, Forecaster sample);

    /** Returns the score that a new sample passes with this chance, the errors of the estimates included. */
    double rareScore(double chance);

    /** Writes a number for its kind, and then its own. */
    void save(DoubleStream.Builder out);

    static Noise restore(NumberTape in) {
        return switch (in.upTo(2)) {
            case 0 -> new NormalNoise(in.positive(), in.positive());
            case 1 -> RankedNoise.restore(in);
            default -> new CountNoise(in.positive(), in.upTo(1) == 1, in.positive(), in.positive());
        };
    }
}
