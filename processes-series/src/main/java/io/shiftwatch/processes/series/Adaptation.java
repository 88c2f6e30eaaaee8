package io.shiftwatch.processes.series;

import io.shiftwatch.api.Signal;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The bounded past from which a run keeps learning, and the level that it has followed since it last did. Mutable. */
final class Adaptation {
    private static final int WINDOW = 2000;

    /** The window grows to hold two weeks, if that takes no more samples than this. */
    private static final int LONGEST_WEEKS = 2500;

    /** The most samples between two fits. While the past is shorter than this, it doubles between them. */
    private static final int INTERVAL = 250;

    /** A level that has signalled so many times in a row becomes the usual one. */
    private static final int LASTING = 8;

    private final AutoModel model;
    private Samples past;
    private int sinceFit;

    private int signalling;
    private double signalledSum;

    /** What is added to the model's level, and the number of samples that it is the mean of; 0 while it is not followed. */
    private double lift;

    private int followed;

    /** The samples since the last new level was adopted, and since the one before that, up to the window's length. */
    private int sinceBreak;

    private int sinceEarlierBreak;

    Adaptation(AutoModel model, Samples baseline) {
        this.model = model;
        this.past = baseline.latest(window(model));
        this.sinceBreak = window(model);
        this.sinceEarlierBreak = sinceBreak;
    }

    static int window(AutoModel model) {
        double longest = model.wishes.periods().stream()
                .mapToDouble(period -> 3 * period)
                .max()
                .orElse(0);
        double weeks = model.timeline.dated() ? 2.2 * Timeline.WEEK / model.timeline.step() : 0;
        return (int) Math.max(Math.max(WINDOW, model.length), Math.max(longest, weeks <= LONGEST_WEEKS ? weeks : 0));
    }

    double lift() {
        return lift;
    }

    /** Returns what an error's spread is multiplied by, for the error of a level that rests on few samples. */
    double doubt() {
        return followed == 0 ? 1 : Math.sqrt(1 + 1.0 / followed);
    }

    void add(double value, double size, double position, double steps) {
        past.add(value, size, position, steps);
        sinceFit++;
        sinceBreak = Math.min(window(model), sinceBreak + 1);
        sinceEarlierBreak = Math.min(window(model), sinceEarlierBreak + 1);
    }

    /** Takes the last sample's deviation, and what the monitor said of it. Returns by how much the level moves. */
    double follow(double deviation, Signal said) {
        boolean shifted = said == Signal.UP || said == Signal.DOWN;
        signalledSum = shifted ? signalledSum + deviation : 0;
        signalling = shifted ? signalling + 1 : 0;
        double change = 0;
        if (signalling == LASTING) {
            change = signalledSum / LASTING;
            followed = LASTING;
            signalling = 0;
            signalledSum = 0;
            sinceEarlierBreak = sinceBreak;
            sinceBreak = 0;
        } else if (followed > 0 && !shifted) {
            change = deviation / ++followed;
        }
        lift += change;
        return change;
    }

    /** Tells whether the last call of {@link #follow} took a new level for the usual one. */
    boolean hasAdopted() {
        return sinceBreak == 0;
    }

    /**
     * Learns anew if that is due. After a single new level, it waits until that can be learnt alone. Where levels keep
     * changing, the changes are a part of what is usual.
     */
    Optional<Learning> learn() {
        int window = window(model);
        if (sinceFit < Math.min(INTERVAL, past.length() - sinceFit)) {
            return Optional.empty();
        }
        boolean single = sinceBreak < window && sinceEarlierBreak == window;
        past = past.latest(window);
        sinceFit = 0;
        if (single && sinceBreak + LASTING < model.length) {
            return Optional.empty();
        }
        lift = 0;
        followed = 0;
        return Optional.of(
                new Learning(single ? past.latest(sinceBreak + LASTING) : past, model.timeline, model.wishes));
    }

    void save(DoubleStream.Builder out) {
        past.save(out);
        out.add(sinceFit)
                .add(signalling)
                .add(signalledSum)
                .add(lift)
                .add(followed)
                .add(sinceBreak)
                .add(sinceEarlierBreak);
    }

    void restore(NumberTape in) {
        past = Samples.restore(in);
        sinceFit = in.upTo(past.length() - 2);
        signalling = in.upTo(LASTING - 1);
        signalledSum = in.number();
        lift = in.number();
        followed = in.count();
        sinceBreak = in.upTo(window(model));
        sinceEarlierBreak = in.upTo(window(model));
    }
}
