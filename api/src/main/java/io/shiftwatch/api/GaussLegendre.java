package io.shiftwatch.api;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The Gauss-Legendre rule on [-1, 1], for engines that solve an integral equation. With n nodes it is exact for
 * polynomials of degree below 2n. The nodes are the roots of a Legendre polynomial, found by Newton's method in
 * quadratic time. Immutable.
 */
public final class GaussLegendre {
    /** The small rules, which are asked for again and again. */
    private static final AtomicReferenceArray<GaussLegendre> TABLE = new AtomicReferenceArray<>(257);

    private final double[] nodes;
    private final double[] weights;

    private GaussLegendre(int size) {
        nodes = new double[size];
        weights = new double[size];
        for (int i = 0; 2 * i < size; i++) {
            double x = 2 * i + 1 == size ? 0 : Math.cos(Math.PI * (i + 0.75) / (size + 0.5));
            double slope = 1;
            // The first guess has two digits, and each step doubles them.
            for (int step = 0; step < 5; step++) {
                double value = 1;
                double before = 0;
                for (int degree = 1; degree <= size; degree++) {
                    double next = ((2 * degree - 1) * x * value - (degree - 1) * before) / degree;
                    before = value;
                    value = next;
                }
                slope = size * (x * value - before) / ((x - 1) * (x + 1));
                x -= value / slope;
            }
            nodes[i] = -x;
            nodes[size - 1 - i] = x;
            weights[i] = 2 / ((1 - x) * (1 + x) * slope * slope);
            weights[size - 1 - i] = weights[i];
        }
    }

    /** Returns the rule with so many nodes, and throws {@link IllegalArgumentException} if that is not at least 1. */
    public static GaussLegendre of(int size) {
        if (size < 1) {
            throw new IllegalArgumentException("A rule needs at least one node, not " + size);
        }
        if (size >= TABLE.length()) {
            return new GaussLegendre(size);
        }
        GaussLegendre rule = TABLE.get(size);
        if (rule == null) {
            rule = new GaussLegendre(size);
            TABLE.set(size, rule);
        }
        return rule;
    }

    /** Returns a copy of the nodes, in rising order. */
    public double[] nodes() {
        return nodes.clone();
    }

    /** Returns a copy of the weights, which add up to 2. */
    public double[] weights() {
        return weights.clone();
    }
}
