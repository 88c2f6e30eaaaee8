package io.shiftwatch.engines.exact;

import io.shiftwatch.api.structure.Recursion;
import java.util.Arrays;

/**
 * The state of a CUSUM on counts, exactly. Each cycle from the floor goes as every other does, so one is followed, and
 * the state is a weight for each age that the present cycle may have. Page (1954), "Continuous inspection schemes".
 */
final class CountCycles implements CountState {
    /** A cycle with less than this left is over. It could not add a digit to the longest ARL that is given. */
    private static final double SPENT = 1e-30;

    private final Cycle opening;
    private final Cycle usual;
    private double openingWeight = 1;

    /** For each sample so far, the weight of the cycle that began after it. */
    private double[] weights = new double[64];

    private int samples;

    CountCycles(RecursionProblem problem) {
        CountProbabilities counts = new CountProbabilities(problem.shifted());
        Recursion rule = problem.rule();
        this.usual = new Cycle(rule, counts, rule.floor());
        this.opening = rule.start() == rule.floor() ? usual : new Cycle(rule, counts, rule.start());
    }

    /** Tells whether the state is a sum between a floor and a fixed limit, on one distribution throughout. */
    static boolean suit(RecursionProblem problem) {
        Recursion rule = problem.rule();
        return rule.decay().orElse(0) == 1
                && rule.floor() > rule.limits().lower()
                && Double.isFinite(rule.limits().upper())
                && problem.changeAt() == 1
                && !problem.limitsVary();
    }

    @Override
    public double step(int sample, boolean shifted) {
        samples++;
        opening.extendTo(samples);
        usual.extendTo(samples);
        if (samples == weights.length) {
            weights = Arrays.copyOf(weights, 2 * samples);
        }
        weights[samples] = total(opening.returns, usual.returns);
        return total(opening.signals, usual.signals);
    }

    /** Adds up a measure of the cycles that began before the last sample, each at its age. */
    private double total(double[] ofOpening, double[] ofUsual) {
        double total = samples <= opening.age ? openingWeight * ofOpening[samples] : 0;
        for (int age = Math.min(samples - 1, usual.age); age > 0; age--) {
            total += weights[samples - age] * ofUsual[age];
        }
        return total;
    }

    @Override
    public boolean keepAllBut(double atFloor) {
        weights[samples] -= atFloor;
        double total = weights[samples] + total(opening.alive, usual.alive);
        if (!(total > 1e-15)) {
            return false;
        }
        openingWeight = samples <= opening.age ? openingWeight / total : 0;
        double factor = 1 / total;
        for (int i = Math.max(1, samples - usual.age); i <= samples; i++) {
            weights[i] *= factor;
        }
        return true;
    }

    /** A mass of 1 from one state until it is back on the floor or signals. Its states are whole counts apart. */
    private static final class Cycle {
        private final Recursion rule;
        private final CountProbabilities counts;

        /** Entry i is the mass at {@code anchor + gain * i}. */
        private double[] masses = {1};

        private double anchor;

        // By age: the mass that is still in the cycle, and what left it on that sample.
        int age;
        double[] alive = {1};
        double[] returns = {0};
        double[] signals = {0};

        Cycle(Recursion rule, CountProbabilities counts, double from) {
            this.rule = rule;
            this.counts = counts;
            this.anchor = from;
        }

        void extendTo(int wanted) {
            if (age >= wanted || alive[age] < SPENT) {
                return;
            }
            if (++age == alive.length) {
                alive = Arrays.copyOf(alive, 2 * age);
                returns = Arrays.copyOf(returns, 2 * age);
                signals = Arrays.copyOf(signals, 2 * age);
            }
            double carry = rule.carry(anchor);
            boolean rising = rule.gain() > 0;
            boolean onEdge = rule.limits().signalsOnEdge();
            double toFloor = (rule.floor() - carry) / rule.gain();
            double toLimit = (rule.limits().upper() - carry) / rule.gain();
            long first = (long) CountBounds.leastInside(rising ? toFloor : toLimit, onEdge);
            long last = (long) CountBounds.mostInside(rising ? toLimit : toFloor, onEdge);
            double[] next = new double[(int) Math.max(0, last - first + 1)];
            for (int i = 0; i < masses.length; i++) {
                double mass = masses[i];
                double few = counts.before((double) (first - i));
                double many = counts.after((double) (Math.max(last, first - 1) - i));
                returns[age] += mass * (rising ? few : many);
                signals[age] += mass * ((rising ? many : few) + counts.guarded);
                long most = Math.min(counts.most, last - i);
                for (long count = Math.max(counts.least, first - i); count <= most; count++) {
                    next[(int) (i + count - first)] += mass * counts.probability(count);
                }
            }
            masses = next;
            anchor = carry + rule.gain() * (double) first;
            alive[age] = Vectors.sum(next);
        }
    }
}
