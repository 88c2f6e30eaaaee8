package io.shiftwatch.charts.ewma;

import java.util.Arrays;

/** Gauss-Legendre nodes across the values that a double EWMA can have at one sample without a signal. */
final class StageGrid {
    /** The one value before the first sample. */
    static final StageGrid START = new StageGrid(new double[] {0}, new double[] {1});

    final double[] nodes;
    final double[] weights;

    private StageGrid(double[] nodes, double[] weights) {
        this.nodes = nodes;
        this.weights = weights;
    }

    /** Returns the rule from -1 to 1. Newton's method is far quicker, for hundreds of nodes, than Commons Math's bisection. */
    static StageGrid standard(int count) {
        double[] nodes = new double[count];
        double[] weights = new double[count];
        for (int i = 0; i < (count + 1) / 2; i++) {
            double x = Math.cos(Math.PI * (i + 0.75) / (count + 0.5));
            double slope = 1;
            for (int round = 0; round < 5; round++) {
                double value = 1;
                double previous = 0;
                for (int degree = 1; degree <= count; degree++) {
                    double next = ((2 * degree - 1) * x * value - (degree - 1) * previous) / degree;
                    previous = value;
                    value = next;
                }
                slope = count * (x * value - previous) / (x * x - 1);
                x -= value / slope;
            }
            nodes[i] = -x;
            nodes[count - 1 - i] = x;
            weights[i] = 2 / ((1 - x * x) * slope * slope);
            weights[count - 1 - i] = weights[i];
        }
        return new StageGrid(nodes, weights);
    }

    /** Returns this standard rule moved to an interval. */
    StageGrid on(double low, double high) {
        double half = (high - low) / 2;
        return new StageGrid(
                Arrays.stream(nodes).map(x -> low + half * (1 + x)).toArray(),
                Arrays.stream(weights).map(weight -> half * weight).toArray());
    }

    int size() {
        return nodes.length;
    }

    /** Returns the number of nodes below a value. */
    int countBelow(double value) {
        int found = Arrays.binarySearch(nodes, value);
        return found < 0 ? -found - 1 : found;
    }
}
