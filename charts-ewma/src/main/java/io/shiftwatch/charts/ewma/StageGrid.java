package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.GaussLegendre;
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

    /** Returns the rule from -1 to 1. */
    static StageGrid standard(int count) {
        GaussLegendre rule = GaussLegendre.of(count);
        return new StageGrid(rule.nodes(), rule.weights());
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
