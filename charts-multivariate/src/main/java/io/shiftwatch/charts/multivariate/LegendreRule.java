package io.shiftwatch.charts.multivariate;

/** The Gauss-Legendre rule on [-1, 1]. */
final class LegendreRule {
    final double[] nodes;
    final double[] weights;

    LegendreRule(int size) {
        nodes = new double[size];
        weights = new double[size];
        double[] values = new double[size + 1];
        for (int i = 0; i < (size + 1) / 2; i++) {
            double x = Math.cos(Math.PI * (i + 0.75) / (size + 0.5)) * (1 - (size - 1) / (8.0 * size * size * size));
            double slope = 1;
            // Newton's method doubles the digits of a start that has three or more. The last pass is for the slope.
            for (int pass = 0; pass < 4; pass++) {
                polynomials(x, values);
                slope = size * (x * values[size] - values[size - 1]) / ((x - 1) * (x + 1));
                x -= values[size] / slope;
            }
            nodes[i] = -x;
            nodes[size - 1 - i] = x;
            weights[i] = 2 / ((1 - x) * (1 + x) * slope * slope);
            weights[size - 1 - i] = weights[i];
        }
    }

    /** Writes the Legendre polynomials at x, from degree 0 up. */
    static void polynomials(double x, double[] values) {
        values[0] = 1;
        values[1] = x;
        for (int k = 2; k < values.length; k++) {
            double inverse = 1.0 / k;
            values[k] = (2 - inverse) * x * values[k - 1] - (1 - inverse) * values[k - 2];
        }
    }

    /** For each reach c, returns weights on these same nodes that integrate their interpolant over [-c, c]. */
    double[][] partialWeights(double[] reaches) {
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
