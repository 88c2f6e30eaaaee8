package io.shiftwatch.engines.exact;

/** Nyström's method for normal steps: one Gauss-Legendre rule across the span. Its error falls faster than geometrically. */
final class NystromGrid extends StateGrid {
    /** Beyond this many standard deviations the density is below 1e-147, and is left at zero. */
    private static final double NEGLIGIBLE = 26;

    final StretchedRule rule;

    NystromGrid(StateSpan span, StretchedRule rule) {
        super(span, Vectors.movedTo(rule.nodes, span.low(), span.high()));
        this.rule = rule;
    }

    @Override
    void share(RecursionStep step, double carry, double from, double to, double[] row) {
        double centre = carry + step.drift();
        double precision = 1 / step.spread();
        double scale = span.width() / 2 * precision / Math.sqrt(2 * Math.PI);
        for (int j = 0; j < nodes.length; j++) {
            double z = (nodes[j] - centre) * precision;
            if (Math.abs(z) < NEGLIGIBLE) {
                row[j] = scale * rule.weights[j] * Math.exp(-0.5 * z * z);
            }
        }
    }

    @Override
    void shareAll(RecursionStep step, double[][] rows) {
        GaussianKernel kernel = GaussianKernel.between(this, this, step);
        if (kernel == null) {
            super.shareAll(step, rows);
        } else {
            kernel.writeTo(rows);
        }
    }

    @Override
    void gatherAll(RecursionStep step, StateGrid source, double[] mass, double[] landed) {
        GaussianKernel kernel = GaussianKernel.between((NystromGrid) source, this, step);
        if (kernel == null) {
            super.gatherAll(step, source, mass, landed);
        } else {
            kernel.apply(mass, landed);
        }
    }
}
