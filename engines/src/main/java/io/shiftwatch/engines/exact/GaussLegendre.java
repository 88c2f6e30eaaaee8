package io.shiftwatch.engines.exact;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The Gauss-Legendre rule on [-1, 1], with nodes in rising order. Commons Math derives each rule from all the smaller
 * ones by bisection, in cubic time; Newton's method here takes quadratic time.
 */
final class GaussLegendre {
    private static final Map<Integer, GaussLegendre> RULES = new ConcurrentHashMap<>();
    private static final Map<Integer, GaussLegendre> STRETCHED = new ConcurrentHashMap<>();

    /** Stretching leaves a relative error of well under {@code exp(-STRETCH_ACCURACY)}, whatever the size. */
    private static final double STRETCH_ACCURACY = 32;

    final double[] nodes;
    final double[] weights;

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
                slope = size * (x * value - before) / (x * x - 1);
                x -= value / slope;
            }
            nodes[i] = -x;
            nodes[size - 1 - i] = x;
            weights[i] = 2 / ((1 - x * x) * slope * slope);
            weights[size - 1 - i] = weights[i];
        }
    }

    static GaussLegendre of(int size) {
        GaussLegendre known = RULES.get(size);
        return known != null ? known : RULES.computeIfAbsent(size, GaussLegendre::new);
    }

    /**
     * Returns the rule with its nodes spread more evenly, by the map {@code asin(a x) / asin(a)} of Kosloff and Tal-Ezer
     * (1993), "A modified Chebyshev pseudospectral method with an O(1/N) time step restriction". A normal kernel is as
     * narrow in the middle as at the ends, where the plain rule crowds its nodes, so this needs a fifth fewer of them.
     */
    static GaussLegendre stretched(int size) {
        GaussLegendre known = STRETCHED.get(size);
        return known != null ? known : STRETCHED.computeIfAbsent(size, GaussLegendre::stretch);
    }

    private static GaussLegendre stretch(int size) {
        GaussLegendre rule = new GaussLegendre(size);
        double a = 1 / Math.cosh(STRETCH_ACCURACY / (2 * size));
        for (int i = 0; i < size; i++) {
            double x = a * rule.nodes[i];
            rule.nodes[i] = Math.asin(x) / Math.asin(a);
            rule.weights[i] *= a / Math.sqrt((1 - x) * (1 + x)) / Math.asin(a);
        }
        return rule;
    }

    /** Returns the nodes, moved to an interval. */
    double[] nodesOn(double low, double high) {
        double[] moved = new double[nodes.length];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = (low + high) / 2 + (high - low) / 2 * nodes[i];
        }
        return moved;
    }
}
