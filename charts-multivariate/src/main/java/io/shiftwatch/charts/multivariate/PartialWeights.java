package io.shiftwatch.charts.multivariate;

import io.shiftwatch.api.GaussLegendre;

/** Weights on the nodes of a Gauss-Legendre rule that integrate over only the middle of its interval. */
final class PartialWeights {
    private PartialWeights() {}

    /** Writes the Legendre polynomials at x, from degree 0 up. */
    private static void polynomials(double x, double[] values) {
        values[0] = 1;
        values[1] = x;
        for (int k = 2; k < values.length; k++) {
            double inverse = 1.0 / k;
            values[k] = (2 - inverse) * x * values[k - 1] - (1 - inverse) * values[k - 2];
        }
    }

    /** For each reach c, returns weights on the rule's nodes that integrate their interpolant over [-c, c]. */
    static double[][] of(GaussLegendre rule, double[] reaches) {
        double[] nodes = rule.nodes();
        double[] weights = rule.weights();
        int size = nodes.length;
        double[] values = new double[size + 1];
        double[][] evenAtNodes = new double[(size + 1) / 2][size];
        for (int i = 0; i < size; i++) {
            polynomials(nodes[i], values);
            for (int k = 0; k < size; k += 2) {
                evenAtNodes[k / 2][i] = weights[i] * values[k];
            }
        }
        double[][] partial = new double[reaches.length][size];
        for (int row = 0; row < reaches.length; row++) {
            polynomials(reaches[row], values);
            for (int k = 0; k < size; k += 2) {
                Vectors.addMultiple(partial[row], values[k + 1] - (k == 0 ? 0 : values[k - 1]), evenAtNodes[k / 2]);
            }
        }
        return partial;
    }
}
