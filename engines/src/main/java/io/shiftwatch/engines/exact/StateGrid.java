package io.shiftwatch.engines.exact;

import java.util.Arrays;

/** A finite set of states that stands for a span: the inner nodes, then the high barrier and the low one, if any. */
abstract class StateGrid {
    final StateSpan span;
    final double[] nodes;

    StateGrid(StateSpan span, double[] nodes) {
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
    abstract void share(RecursionStep step, double carry, double from, double to, double[] row);

    /** Writes the inner part of each inner node's row. */
    void shareAll(RecursionStep step, double[][] rows) {
        for (int i = 0; i < nodes.length; i++) {
            shareFrom(step, nodes[i], rows[i]);
        }
    }

    /** Writes to zeros where among the inner nodes one step takes the mass on another grid's inner nodes. */
    void gatherAll(RecursionStep step, StateGrid source, double[] mass, double[] landed) {
        double[] row = new double[size()];
        for (int i = 0; i < source.nodes.length; i++) {
            Arrays.fill(row, 0);
            shareFrom(step, source.nodes[i], row);
            Vectors.addScaled(landed, mass[i], row, 0);
        }
    }

    /** Writes to a row of zeros where one step from a state lands, and returns the probability that it signals. */
    final double fill(RecursionStep step, double state, double[] row) {
        shareFrom(step, state, row);
        addToBarriers(step, state, 1, row);
        return exit(step, state);
    }

    /** Returns where one step takes the mass that lies on another grid. */
    final double[] receive(RecursionStep step, StateGrid source, double[] mass) {
        double[] landed = new double[size()];
        gatherAll(step, source, mass, landed);
        for (int i = 0; size() > nodes.length && i < source.nodes.length; i++) {
            addToBarriers(step, source.nodes[i], mass[i], landed);
        }
        for (int i = source.nodes.length; i < mass.length; i++) {
            double[] row = new double[size()];
            fill(step, source.state(i), row);
            Vectors.addScaled(landed, mass[i], row, 0);
        }
        return landed;
    }

    /** Writes to rows of zeros where one step from each state lands, and returns each one's probability of a signal. */
    final double[] fillAll(RecursionStep step, double[][] rows) {
        shareAll(step, rows);
        double[] exits = new double[size()];
        for (int i = 0; i < exits.length; i++) {
            if (i >= nodes.length) {
                shareFrom(step, state(i), rows[i]);
            }
            addToBarriers(step, state(i), 1, rows[i]);
            exits[i] = exit(step, state(i));
        }
        return exits;
    }

    /** Returns rows of zeros, one for each state. */
    final double[][] emptyRows() {
        return Vectors.square(size());
    }

    /** Returns the chain of steps from this grid to itself. */
    final AbsorbingChain chain(RecursionStep step) {
        double[][] rows = emptyRows();
        return new AbsorbingChain(rows, fillAll(step, rows));
    }

    private void shareFrom(RecursionStep step, double state, double[] row) {
        double carry = step.rule().carry(state);
        double from = Math.max(span.low(), carry + step.guardLow(state));
        double to = Math.min(span.high(), carry + step.guardHigh(state));
        if (from < to) {
            share(step, carry, from, to, row);
        }
    }

    private void addToBarriers(RecursionStep step, double state, double weight, double[] row) {
        if (span.highBarrier()) {
            row[nodes.length] += weight
                    * step.between(
                            Math.max(
                                    step.guardLow(state),
                                    span.high() - step.rule().carry(state)),
                            step.guardHigh(state));
        }
        if (span.lowBarrier()) {
            row[size() - 1] += weight
                    * step.between(
                            step.guardLow(state),
                            Math.min(
                                    step.guardHigh(state),
                                    span.low() - step.rule().carry(state)));
        }
    }

    private double exit(RecursionStep step, double state) {
        double carry = step.rule().carry(state);
        double least = span.lowBarrier() ? step.guardLow(state) : Math.max(step.guardLow(state), span.low() - carry);
        double most = span.highBarrier() ? step.guardHigh(state) : Math.min(step.guardHigh(state), span.high() - carry);
        return least < most ? step.outside(least, most) : 1;
    }
}
