package io.shiftwatch.engines.estimation;

import java.util.Arrays;

/** Lagrange interpolation at one place from the nearest of some rising nodes. Beyond the ends it goes on in a line. */
final class LagrangeStencil {
    private final int first;
    private final double[] weights;

    LagrangeStencil(double[] nodes, double place, int points) {
        int found = Arrays.binarySearch(nodes, place);
        int next = found < 0 ? -found - 1 : found;
        int count = Math.min(nodes.length, next == 0 || next == nodes.length ? 2 : points);
        this.first = Math.max(0, Math.min(nodes.length - count, next - count / 2));
        this.weights = new double[count];
        for (int j = 0; j < count; j++) {
            weights[j] = 1;
            for (int k = 0; k < count; k++) {
                weights[j] *= k == j ? 1 : (place - nodes[first + k]) / (nodes[first + j] - nodes[first + k]);
            }
        }
    }

    double of(double[] values) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[j] * values[first + j];
        }
        return sum;
    }

    /** Adds to each node its part in an amount. */
    void spread(double amount, double[] onto) {
        for (int j = 0; j < weights.length; j++) {
            onto[first + j] += weights[j] * amount;
        }
    }
}
