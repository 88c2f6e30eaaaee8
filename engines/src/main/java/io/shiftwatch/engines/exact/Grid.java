package io.shiftwatch.engines.exact;

import java.util.Arrays;

/** A finite set of states that stands for a span: the inner nodes, then the high barrier and the low one, if any. */
abstract class Grid {
    final Span span;
    final double[] nodes;

    Grid(Span span, double[] nodes) {
        this.span = span;
        this.nodes = nodes;
    }

    final int size() {
        return nodes.length + (span.highBarrier() ? 1 : 0) + (span.lowBarrier() ? 1 : 0);
    }

    final double state(int index) {
        if (index < nodes.length) {
            return nodes[index];
        }
        return index == nodes.length && span.highBarrier() ? span.high() : span.low();
    }

    /** Shares among the inner nodes the probability that {@code carry + move} lies between two states of the span. */
    abstract void share(Step step, double carry, double from, double to, double[] row);

    /** Writes to a row of zeros where one step from a state lands, and returns the probability that it signals. */
    final double fill(Step step, double state, double[] row) {
        double carry = step.rule().carry(state);
        double least =
                Math.max(step.guardLow(state), span.lowBarrier() ? Double.NEGATIVE_INFINITY : span.low() - carry);
        double most =
                Math.min(step.guardHigh(state), span.highBarrier() ? Double.POSITIVE_INFINITY : span.high() - carry);
        if (!(least < most)) {
            return 1;
        }
        double from = Math.max(span.low(), carry + least);
        double to = Math.min(span.high(), carry + most);
        if (from < to) {
            share(step, carry, from, to, row);
        }
        if (span.highBarrier()) {
            row[nodes.length] = step.between(Math.max(least, span.high() - carry), most);
        }
        if (span.lowBarrier()) {
            row[size() - 1] = step.between(least, Math.min(most, span.low() - carry));
        }
        return step.below(least) + step.above(most);
    }

    /** Returns where one step takes the mass that lies on another grid. */
    double[] receive(Step step, Grid source, double[] mass) {
        double[] landed = new double[size()];
        double[] row = new double[size()];
        for (int i = 0; i < mass.length; i++) {
            Arrays.fill(row, 0);
            fill(step, source.state(i), row);
            Vectors.addScaled(landed, mass[i], row, 0);
        }
        return landed;
    }

    /** Returns the chain of steps from this grid to itself. */
    final DenseChain chain(Step step) {
        double[][] rows = new double[size()][size()];
        double[] exits = new double[size()];
        for (int i = 0; i < rows.length; i++) {
            exits[i] = fill(step, state(i), rows[i]);
        }
        return new DenseChain(rows, exits);
    }
}
