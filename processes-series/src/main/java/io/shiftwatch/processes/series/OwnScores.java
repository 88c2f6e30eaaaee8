package io.shiftwatch.processes.series;

import java.util.Arrays;
import java.util.stream.DoubleStream;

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

    /** A spike is usual after so many whose scores were at least this share of its own. */
    private static final int OFTEN = 3;

    private static final double ALIKE = 0.95;

    private final int window;
    private double[] scores = {};
    private int count;
    private double widening = 1;

    OwnScores(int window) {
        this.window = window;
    }

    void add(double score) {
        scores = count < scores.length ? scores : Arrays.copyOf(scores, count + EVERY);
        scores[count++] = score;
        if (count % EVERY == 0) {
            scores = Arrays.copyOfRange(scores, Math.max(0, count - window + window % EVERY), count);
            count = scores.length;
            widening = Widening.forWander(
                    Stats.map(scores, each -> Math.max(-CLIP, Math.min(CLIP, each))), WITHIN, CHANCE);
        }
    }

    double widening() {
        return widening;
    }

    /** Tells whether scores about as far out as this one have come before, on the same side. */
    boolean recurs(double score) {
        return Arrays.stream(scores, 0, count)
                        .filter(each -> each / score > ALIKE)
                        .count()
                >= OFTEN;
    }

    void save(DoubleStream.Builder out) {
        NumberTape.put(out.add(widening), Arrays.copyOf(scores, count));
    }

    void restore(NumberTape in) {
        widening = in.positive();
        scores = in.array();
        count = scores.length;
    }
}
