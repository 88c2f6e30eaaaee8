package io.shiftwatch.engines.exact;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.engines.process.Gaussian;

/** One step of a recursion on one distribution: the next state, before any floor, is {@code carry + gain * X}. */
record RecursionStep(Recursion rule, Distribution data) {
    /** Returns the standard deviation of one step. */
    double spread() {
        return Math.abs(rule.gain()) * data.sd();
    }

    /** Returns the mean of {@code gain * X}. */
    double drift() {
        return rule.gain() * data.mean();
    }

    boolean isGuarded() {
        return Double.isFinite(rule.guard().lower())
                || Double.isFinite(rule.guard().upper());
    }

    /** Returns {@code P(gain * X <= move)}. */
    double below(double move) {
        return rule.gain() > 0 ? data.cdf(move / rule.gain()) : data.survival(move / rule.gain());
    }

    /** Returns {@code P(gain * X > move)}. */
    double above(double move) {
        return rule.gain() > 0 ? data.survival(move / rule.gain()) : data.cdf(move / rule.gain());
    }

    /** Returns {@code P(from < gain * X <= to)}, from the nearer tail so that a small answer keeps its digits. */
    double between(double from, double to) {
        if (!(from < to)) {
            return 0;
        }
        return from > drift() ? above(from) - above(to) : below(to) - below(from);
    }

    /** Returns the probability of a move of at most {@code least} or over {@code most}. */
    double outside(double least, double most) {
        if (data instanceof Gaussian) {
            // One normal tail is below the other's rounding once its square exceeds the other's by 80.
            double down = Math.max(0, drift() - least);
            double up = Math.max(0, most - drift());
            double excess = (down - up) * (down + up);
            if (Math.abs(excess) > 80 * spread() * spread()) {
                return excess > 0 ? above(most) : below(least);
            }
        }
        return below(least) + above(most);
    }

    /** Returns the density of {@code gain * X}. */
    double density(double move) {
        return data.density(move / rule.gain()) / Math.abs(rule.gain());
    }

    /** Returns the moves at which the density of {@code gain * X} is not smooth, in rising order. */
    double[] breakpoints() {
        return data.breakpoints().stream()
                .mapToDouble(x -> x * rule.gain())
                .sorted()
                .toArray();
    }

    /** Returns the least move from a state that the guard lets through. */
    double guardLow(double state) {
        return guardMove(
                state, rule.gain() > 0 ? rule.guard().lower() : rule.guard().upper(), Double.NEGATIVE_INFINITY);
    }

    /** Returns the greatest move from a state that the guard lets through. */
    double guardHigh(double state) {
        return guardMove(
                state, rule.gain() > 0 ? rule.guard().upper() : rule.guard().lower(), Double.POSITIVE_INFINITY);
    }

    private double guardMove(double state, double edge, double unguarded) {
        if (rule.guardSlope() == 0) {
            return rule.gain() * edge;
        }
        return Double.isNaN(state) ? unguarded : rule.gain() * (edge - rule.guardSlope() * state);
    }

    /** Returns how far from its mean, down (-1) or up (1), a step goes with at most the given probability. */
    double reach(int side, double probability) {
        double distance = spread();
        for (int i = 0; i < 200 && tail(side, distance) > probability; i++) {
            distance *= 1.2;
        }
        return distance;
    }

    private double tail(int side, double distance) {
        return side < 0 ? below(drift() - distance) : above(drift() + distance);
    }
}
