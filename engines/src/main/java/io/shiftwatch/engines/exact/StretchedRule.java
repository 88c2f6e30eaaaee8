package io.shiftwatch.engines.exact;

import io.shiftwatch.api.GaussLegendre;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The Gauss-Legendre rule with its nodes spread more evenly, by the map {@code asin(a x) / asin(a)} of Kosloff and
 * Tal-Ezer (1993), "A modified Chebyshev pseudospectral method with an O(1/N) time step restriction". A normal kernel is
 * as narrow in the middle as at the ends, where the plain rule crowds its nodes, so this needs a fifth fewer of them.
 */
final class StretchedRule {
    private static final Map<Integer, StretchedRule> TABLE = new ConcurrentHashMap<>();

    /** Stretching leaves a relative error of well under {@code exp(-ACCURACY)}, whatever the size. */
    private static final double ACCURACY = 32;

    final double[] nodes;
    final double[] weights;

    private StretchedRule(int size) {
        GaussLegendre plain = GaussLegendre.of(size);
        nodes = plain.nodes();
        weights = plain.weights();
        double a = 1 / Math.cosh(ACCURACY / (2 * size));
        for (int i = 0; i < size; i++) {
            double x = a * nodes[i];
            nodes[i] = Math.asin(x) / Math.asin(a);
            weights[i] *= a / Math.sqrt((1 - x) * (1 + x)) / Math.asin(a);
        }
    }

    static StretchedRule of(int size) {
        StretchedRule known = TABLE.get(size);
        return known != null ? known : TABLE.computeIfAbsent(size, StretchedRule::new);
    }
}
