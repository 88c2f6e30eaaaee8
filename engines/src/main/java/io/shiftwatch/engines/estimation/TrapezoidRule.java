package io.shiftwatch.engines.estimation;

import java.util.function.DoubleFunction;

/** Integrates a smooth, positive, bell-shaped function over the whole line by the trapezoid rule. */
final class TrapezoidRule {
    /** A number with a bound on its error. If it is not {@code complete}, it is only a lower bound. */
    record Value(double value, double error, boolean complete) {
        Value times(double factor) {
            return new Value(value * factor, error * factor, complete);
        }
    }

    private static final int FURTHEST = 400;
    private static final int MOST_HALVINGS = 4;

    private final DoubleFunction<Value> function;
    private double sum;
    private double even;
    private double errors;
    private boolean complete = true;

    private TrapezoidRule(DoubleFunction<Value> function) {
        this.function = function;
    }

    /** The integral, and the step that it ended with. */
    record SteppedIntegral(Value integral, double step) {}

    /**
     * Walks out from 0 until the terms fade, then halves the step until the relative error meets the goal. Halving the step squares the error of an analytic function or better; it is taken to raise it to the power 1.5.
     */
    static SteppedIntegral integrate(DoubleFunction<Value> function, double firstStep, double goal) {
        return new TrapezoidRule(function).run(firstStep, goal);
    }

    private SteppedIntegral run(double firstStep, double goal) {
        double step = firstStep;
        double centre = add(0, 0);
        int last = walk(1, step, centre, goal);
        int first = walk(-1, step, centre, goal);
        for (int i = 0; i < MOST_HALVINGS && complete && roughness() > Math.max(goal, errors / sum); i++) {
            step /= 2;
            first *= 2;
            last *= 2;
            even = sum;
            for (int j = first + 1; j < last; j += 2) {
                add(j, step);
            }
        }
        return new SteppedIntegral(new Value(sum * step, (errors + roughness() * sum) * step, complete), step);
    }

    private double roughness() {
        return sum > 0 ? Math.pow(Math.abs(sum - 2 * even) / sum, 1.5) : 0;
    }

    private int walk(int direction, double step, double centre, double goal) {
        double previous = centre;
        for (int j = direction; Math.abs(j) < FURTHEST; j += direction) {
            double term = add(j, step);
            if (!complete) {
                return j;
            }
            // The rest is at most a geometric series, since the terms fall ever faster.
            double rest = term == 0 ? 0 : term < previous ? term * term / (previous - term) : Double.POSITIVE_INFINITY;
            if (Math.abs(j) > 1 && rest <= goal * sum / 8) {
                errors += 2 * rest;
                return j;
            }
            previous = term;
        }
        complete = false;
        return direction * FURTHEST;
    }

    private double add(int index, double step) {
        Value term = function.apply(index * step);
        complete &= term.complete();
        sum += term.value();
        even += index % 2 == 0 ? term.value() : 0;
        errors += term.error();
        return term.value();
    }
}
