package io.shiftwatch.processes.series;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The latest scores of a run, as they came. They show what the model fails to foresee better than the samples that it
 * was fitted to, and so say how far a chart's limits must give way, and which spikes have become usual. Mutable.
 */
final class OwnScores {
    private static final int EVERY = 20;

    /** No one score moves the average by more than this would. */
    private static final double CLIP = 3.5;

    /** The average is to have been within the normal's bounds for this share of the time, but for so many standard errors. */
    private static final double WITHIN = 0.998;

    private static final double CHANCE = 0.25;

    /** A spike is usual after so many that were at least this share of its own. */
    private static final int OFTEN = 3;

    private static final double ALIKE = 0.8;

    private final int window;
    private double[] scores = {};
    /** For each score, the value less what was expected, which keeps its meaning from one fit to the next. */
    private double[] departures = {};

    private int count;
    private double widening = 1;

    OwnScores(int window) {
        this.window = window;
    }

    void add(double score, double departure) {
        if (count == scores.length) {
            scores = Arrays.copyOf(scores, count + EVERY);
            departures = Arrays.copyOf(departures, scores.length);
        }
        scores[count] = Math.max(-CLIP, Math.min(CLIP, score));
        departures[count++] = departure;
        if (count % EVERY == 0) {
            int first = Math.max(0, count - window + window % EVERY);
            scores = Arrays.copyOfRange(scores, first, count);
            departures = Arrays.copyOfRange(departures, first, count);
            count = scores.length;
            widening = Widening.forWander(scores, WITHIN, CHANCE);
        }
    }

    double widening() {
        return widening;
    }

    /** Tells whether surprises about as large as this departure have come before, on the same side. */
    boolean recurs(double departure) {
        return IntStream.range(0, count)
                        .filter(i -> Math.abs(scores[i]) > AutoRun.SURPRISING && departures[i] / departure > ALIKE)
                        .count()
                >= OFTEN;
    }

    void save(DoubleStream.Builder out) {
        NumberTape.put(out.add(widening), Arrays.copyOf(scores, count));
        NumberTape.put(out, Arrays.copyOf(departures, count));
    }

    void restore(NumberTape in) {
        widening = in.positive();
        scores = in.array();
        departures = in.array();
        in.require(departures.length == scores.length);
        count = scores.length;
    }
}
