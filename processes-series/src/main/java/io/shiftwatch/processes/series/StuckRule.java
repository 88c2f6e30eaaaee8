package io.shiftwatch.processes.series;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Notices a value that stops moving for longer than its past makes likely. Mutable. */
final class StuckRule {
    /** A gauge or an export may repeat a few readings, whatever the baseline showed. */
    private static final int FEWEST = 8;

    private double value;
    private double run;

    /** Goes on from the last of some samples. */
    static StuckRule after(Samples samples) {
        StuckRule rule = new StuckRule();
        IntStream.range(0, samples.length()).forEach(i -> rule.take(samples.value(i)));
        return rule;
    }

    /** Returns a high estimate of the chance that a repeated value comes once more. Its distance from 1 is shrunk for its error. */
    static double repeats(Samples samples) {
        double[] sorted = samples.each(samples::value);
        Arrays.sort(sorted);
        StuckRule inOrder = new StuckRule();
        double commonest = Arrays.stream(sorted).map(inOrder::take).max().orElseThrow();
        StuckRule asSeen = new StuckRule();
        double[] runs = samples.each(i -> asSeen.take(samples.value(i)));
        long repeated = Arrays.stream(runs).filter(run -> run > 1).count();
        long again = Arrays.stream(runs).filter(run -> run > 2).count();
        return 1
                - Math.min(
                        lowShare(sorted.length - commonest, sorted.length),
                        again == 0 ? 1 : lowShare((double) (repeated - again), (double) repeated));
    }

    private static double lowShare(double count, double of) {
        return count / (of + 1) * Math.exp(-1 / Math.sqrt(count + 0.5));
    }

    static double longestRun(Samples samples) {
        StuckRule rule = new StuckRule();
        return Arrays.stream(samples.each(i -> rule.take(samples.value(i))))
                .max()
                .orElseThrow();
    }

    /** Returns the number of equal values in a row that comes by chance once in so many samples, or less often. */
    static double needed(Usual usual, double arl0) {
        double byChance = usual.repeats() >= 1
                ? Double.POSITIVE_INFINITY
                : 1 + Math.log(arl0 * (1 - usual.repeats())) / -Math.log(usual.repeats());
        return Math.max(Math.max(FEWEST, 2 * usual.longestRun() + 1), byChance);
    }

    /** Takes a value, and returns how many equal ones in a row it ends. */
    double take(double next) {
        run = next == value ? run + 1 : 1;
        value = next;
        return run;
    }

    double run() {
        return run;
    }

    double value() {
        return value;
    }

    StuckRule copy() {
        StuckRule copy = new StuckRule();
        copy.value = value;
        copy.run = run;
        return copy;
    }

    void save(DoubleStream.Builder out) {
        out.add(value).add(run);
    }

    void restore(NumberTape in) {
        value = in.number();
        run = in.positive();
    }
}
