package io.shiftwatch.engines.exact;

import org.jspecify.annotations.Nullable;

/**
 * The normal density between two Gauss-Legendre grids under a linear carry, with an eighth of the exponentials. On the
 * standard nodes u the standardized step is {@code a u[j] - b u[i] - d}, so its density factors into a term in i, a term
 * in j, and {@code exp(a b u[i] u[j])}. That last is symmetric in i and j, and turns into its reciprocal at the mirror node.
 */
final class GaussianKernel {
    /** Keeps each factor within the range of a double. */
    private static final double LARGEST_REACH = 24;

    private final double[] nodes;
    private final double coupling;
    private final double[] bySource;
    private final double[] byTarget;

    private GaussianKernel(StretchedRule rule, double a, double b, double d) {
        nodes = rule.nodes;
        coupling = a * b;
        bySource = new double[nodes.length];
        byTarget = new double[nodes.length];
        double scale = a / Math.sqrt(2 * Math.PI);
        for (int i = 0; i < nodes.length; i++) {
            double source = b * nodes[i];
            double target = a * nodes[i] - d;
            bySource[i] = Math.exp(-source * (0.5 * source + d));
            byTarget[i] = scale * rule.weights[i] * Math.exp(-0.5 * target * target);
        }
    }

    /** Returns the kernel between two grids with one rule, or null if it does not factor safely. */
    static @Nullable GaussianKernel between(NystromGrid source, NystromGrid target, RecursionStep step) {
        if (step.rule().decay().isEmpty()) {
            return null;
        }
        double spread = step.spread();
        double a = target.span.width() / 2 / spread;
        double b = step.rule().decay().getAsDouble() * source.span.width() / 2 / spread;
        double d = (step.rule().carry(source.span.middle()) + step.drift() - target.span.middle()) / spread;
        return Math.max(a, b) + Math.abs(d) <= LARGEST_REACH ? new GaussianKernel(target.rule, a, b, d) : null;
    }

    /** Writes the weight from node i to node j to {@code rows[i][j]}. */
    void writeTo(double[][] rows) {
        int last = nodes.length - 1;
        for (int i = 0; 2 * i <= last; i++) {
            for (int j = 0; j <= i; j++) {
                double along = Math.exp(coupling * nodes[i] * nodes[j]);
                double across = 1 / along;
                write(rows[i], rows[last - i], i, j, along, across);
                write(rows[j], rows[last - j], j, i, along, across);
            }
        }
    }

    /** Writes the four weights from node i and its mirror to node j and its mirror. */
    private void write(double[] row, double[] mirrorRow, int i, int j, double along, double across) {
        int last = nodes.length - 1;
        double source = bySource[i];
        double mirrorSource = bySource[last - i];
        double target = byTarget[j];
        double mirrorTarget = byTarget[last - j];
        row[j] = source * along * target;
        row[last - j] = source * across * mirrorTarget;
        mirrorRow[j] = mirrorSource * across * target;
        mirrorRow[last - j] = mirrorSource * along * mirrorTarget;
    }

    /** Writes where the mass on the source's nodes lands among the target's. */
    void apply(double[] mass, double[] landed) {
        int last = nodes.length - 1;
        double[] weighted = new double[nodes.length];
        for (int i = 0; i <= last; i++) {
            // A middle node is its own mirror, so the loop below meets it twice as a source and twice as a target.
            weighted[i] = mass[i] * bySource[i] * (2 * i == last ? 0.5 : 1);
        }
        for (int i = 0; 2 * i <= last; i++) {
            double near = 0;
            double mirror = 0;
            for (int j = 0; j <= i; j++) {
                double along = Math.exp(coupling * nodes[i] * nodes[j]);
                double across = 1 / along;
                near += along * weighted[j] + across * weighted[last - j];
                mirror += across * weighted[j] + along * weighted[last - j];
                if (j < i) {
                    landed[j] += along * weighted[i] + across * weighted[last - i];
                    landed[last - j] += across * weighted[i] + along * weighted[last - i];
                }
            }
            landed[i] = near;
            landed[last - i] = mirror;
        }
        for (int j = 0; j <= last; j++) {
            landed[j] *= byTarget[j];
        }
    }
}
