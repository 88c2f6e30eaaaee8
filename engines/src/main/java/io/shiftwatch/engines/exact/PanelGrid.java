package io.shiftwatch.engines.exact;

import io.shiftwatch.api.GaussLegendre;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Collocation for any continuous density. The ARL is a polynomial on each panel, through Gauss-Legendre nodes. A node's
 * weight is its Lagrange polynomial integrated against the density, in pieces on which that density is smooth.
 */
final class PanelGrid extends StateGrid {
    static final int ORDER = 5;

    private static final double[] BASIS = GaussLegendre.of(ORDER).nodes();
    private static final double[] PLAIN = GaussLegendre.of(8).nodes();
    private static final double[] PLAIN_WEIGHTS = GaussLegendre.of(8).weights();
    private static final double[] GRADED = GaussLegendre.of(16).nodes();
    private static final double[] GRADED_WEIGHTS = GaussLegendre.of(16).weights();
    private static final double[] DENOMINATORS =
            IntStream.range(0, ORDER).mapToDouble(k -> product(k, BASIS[k])).toArray();

    private final double[] edges;
    private final Map<RecursionStep, Pieces> piecesByStep = new HashMap<>();

    PanelGrid(StateSpan span, double[] edges) {
        super(
                span,
                IntStream.range(1, edges.length)
                        .mapToObj(i -> Vectors.movedTo(BASIS, edges[i - 1], edges[i]))
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        this.edges = edges;
    }

    /** The moves at which to cut a step's density: its breakpoints, and marks that lie further apart in the tails. */
    private static final class Pieces {
        final double[] breakpoints;
        final double[] cuts;

        Pieces(RecursionStep step) {
            breakpoints = step.breakpoints();
            DoubleStream.Builder marks =
                    DoubleStream.builder().add(step.drift()).add(Double.POSITIVE_INFINITY);
            Arrays.stream(breakpoints).forEach(marks);
            for (double distance = 0.75; distance < 1e9; distance = Math.max(distance + 0.75, 1.3 * distance)) {
                marks.add(step.drift() - distance * step.spread()).add(step.drift() + distance * step.spread());
            }
            cuts = marks.build().sorted().toArray();
        }
    }

    @Override
    void share(RecursionStep step, double carry, double from, double to, double[] row) {
        Pieces pieces = piecesByStep.computeIfAbsent(step, Pieces::new);
        int panel = 0;
        int cut = 0;
        double start = from - carry;
        while (start < to - carry) {
            while (edges[panel + 1] - carry <= start) {
                panel++;
            }
            while (pieces.cuts[cut] <= start) {
                cut++;
            }
            double end = Math.min(Math.min(to, edges[panel + 1]) - carry, pieces.cuts[cut]);
            if (step.density((start + end) / 2) > 0) {
                integrate(step, pieces.breakpoints, carry, start, end, panel, row);
            }
            start = end;
        }
    }

    private void integrate(
            RecursionStep step, double[] breakpoints, double carry, double start, double end, int panel, double[] row) {
        double middle = (start + end) / 2;
        double half = (end - start) / 2;
        for (double point : breakpoints) {
            if (Math.abs(point - middle) < 2 * half) {
                integrateNear(point, step, carry, start, end, panel, row);
                return;
            }
        }
        for (int q = 0; q < PLAIN.length; q++) {
            double move = middle + half * PLAIN[q];
            add(carry + move, half * PLAIN_WEIGHTS[q] * step.density(move), panel, row);
        }
    }

    /** The density may be unbounded at a breakpoint. Integrate over the cube root of the distance, and put what is missed at the near end. */
    private void integrateNear(
            double point, RecursionStep step, double carry, double start, double end, int panel, double[] row) {
        double first = Math.cbrt(start - point);
        double half = (Math.cbrt(end - point) - first) / 2;
        double missed = step.between(start, end);
        for (int q = 0; q < GRADED.length; q++) {
            double root = first + half * (1 + GRADED[q]);
            double move = point + root * root * root;
            double weight = half * GRADED_WEIGHTS[q] * 3 * root * root * step.density(move);
            if (Double.isFinite(weight)) {
                add(carry + move, weight, panel, row);
                missed -= weight;
            }
        }
        add(carry + (point <= start ? start : end), missed, panel, row);
    }

    private void add(double state, double weight, int panel, double[] row) {
        double u = (2 * state - edges[panel] - edges[panel + 1]) / (edges[panel + 1] - edges[panel]);
        for (int k = 0; k < ORDER; k++) {
            row[panel * ORDER + k] += weight * product(k, u) / DENOMINATORS[k];
        }
    }

    private static double product(int skipped, double u) {
        double product = 1;
        for (int k = 0; k < ORDER; k++) {
            product *= k == skipped ? 1 : u - BASIS[k];
        }
        return product;
    }
}
