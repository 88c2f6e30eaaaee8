package io.shiftwatch.engines.exact;

import io.shiftwatch.api.structure.Recursion;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;

/**
 * The states at which the ARL, as a function of the state, is not smooth. One arises at each kink of the carry, and where an edge of a step (a
 * breakpoint of its density, or an edge of the guard) meets an end of the span. Each then breeds a milder one.
 */
final class ArlKinks {
    private static final int GENERATIONS = 5;
    private static final int MOST = 16;

    /** A guard so far out that the density of a step there, in its own sds, is below this, breeds nothing that counts. */
    private static final double FAINT = 1e-3;

    private ArlKinks() {}

    static Set<Double> of(RecursionStep step, StateSpan span, CarryKinks ofCarry) {
        Recursion rule = step.rule();
        List<DoubleUnaryOperator> edges = new ArrayList<>();
        List<DoubleUnaryOperator> faint = new ArrayList<>();
        Set<Double> kinks = new TreeSet<>(ofCarry.within(span));
        for (DoubleUnaryOperator guard : List.<DoubleUnaryOperator>of(step::guardLow, step::guardHigh)) {
            if (Double.isFinite(guard.applyAsDouble(span.middle()))) {
                DoubleUnaryOperator edge = state -> rule.carry(state) + guard.applyAsDouble(state);
                edges.add(edge);
                if (rule.guardSlope() == 0 && step.density(guard.applyAsDouble(0)) * step.spread() < FAINT) {
                    faint.add(edge);
                }
                for (double move : step.breakpoints()) {
                    solve(guard, move, span).ifPresent(kinks::add);
                }
            }
        }
        for (double move : step.breakpoints()) {
            edges.add(state -> rule.carry(state) + move);
        }
        List<Double> parents = new ArrayList<>(kinks);
        parents.addAll(List.of(span.low(), span.high()));
        for (int generation = 0; generation < GENERATIONS && kinks.size() < MOST; generation++) {
            List<Double> children = new ArrayList<>();
            for (double parent : parents) {
                edges.forEach(edge -> solve(edge, parent, span).ifPresent(children::add));
            }
            kinks.addAll(children);
            parents = children;
            edges.removeAll(faint);
        }
        return kinks;
    }

    /** Returns the state inside the span at which a monotone function takes a value. */
    private static OptionalDouble solve(DoubleUnaryOperator function, double value, StateSpan span) {
        double low = span.low();
        double high = span.high();
        double atLow = function.applyAsDouble(low) - value;
        if (!(atLow * (function.applyAsDouble(high) - value) < 0)) {
            return OptionalDouble.empty();
        }
        for (int step = 0; step < 60; step++) {
            double middle = (low + high) / 2;
            if ((function.applyAsDouble(middle) - value) * atLow > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return OptionalDouble.of(low);
    }
}
