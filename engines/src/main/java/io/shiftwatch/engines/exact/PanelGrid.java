package io.shiftwatch.engines.exact;

import io.shiftwatch.api.GaussLegendre;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Collocation for any continuous density. The ARL is a polynomial on each panel, through Gauss-Legendre nodes. A node's
 * weight is its Lagrange polynomial integrated against the density, in pieces on which that density is smooth. Where it
 * is smooth across a whole panel, the panel's own nodes do that integral.
 */
final class PanelGrid extends StateGrid {
    static final int ORDER = 5;

    private static final double[] BASIS = GaussLegendre.of(ORDER).nodes();
    private static final double[] BASIS_WEIGHTS = GaussLegendre.of(ORDER).weights();
    private static final double[] PLAIN = GaussLegendre.of(8).nodes();
    private static final double[] PLAIN_WEIGHTS = GaussLegendre.of(8).weights();
    private static final double[] GRADED = GaussLegendre.of(16).nodes();
    private static final double[] GRADED_WEIGHTS = GaussLegendre.of(16).weights();

    /** The coefficients of each node's Lagrange polynomial, from the constant up. */
    private static final double[][] LAGRANGE =
            IntStream.range(0, ORDER).mapToObj(PanelGrid::lagrange).toArray(double[][]::new);

    private final double[] edges;
    private final Function<RecursionStep, DensityPieces> piecesOf;

    /** The integrals of the density against the powers of the position in one panel. */
    private final double[] moments = new double[ORDER];

    PanelGrid(StateSpan span, double[] edges, Function<RecursionStep, DensityPieces> piecesOf) {
        super(span, nodes(edges));
        this.edges = edges;
        this.piecesOf = piecesOf;
    }

    private static double[] nodes(double[] edges) {
        double[] nodes = new double[(edges.length - 1) * ORDER];
        for (int i = 1; i < edges.length; i++) {
            System.arraycopy(Vectors.movedTo(BASIS, edges[i - 1], edges[i]), 0, nodes, (i - 1) * ORDER, ORDER);
        }
        return nodes;
    }

    private static double[] lagrange(int node) {
        double[] coefficients = new double[ORDER];
        coefficients[0] = 1;
        for (int other = 0; other < ORDER; other++) {
            for (int k = ORDER - 1; other != node && k >= 0; k--) {
                coefficients[k] = ((k == 0 ? 0 : coefficients[k - 1]) - BASIS[other] * coefficients[k])
                        / (BASIS[node] - BASIS[other]);
            }
        }
        return coefficients;
    }

    @Override
    void share(RecursionStep step, double carry, double from, double to, double[] row) {
        DensityPieces pieces = piecesOf.apply(step);
        double least = Math.max(from - carry, pieces.least);
        double most = Math.min(to - carry, pieces.most);
        for (int panel = 0; panel + 1 < edges.length; panel++) {
            double low = edges[panel] - carry;
            double high = edges[panel + 1] - carry;
            if (low >= least && high <= most && pieces.isSmoothBetween(low, high)) {
                for (int k = 0; k < ORDER; k++) {
                    int node = panel * ORDER + k;
                    row[node] = (high - low) / 2 * BASIS_WEIGHTS[k] * pieces.density(nodes[node] - carry);
                }
            } else if (high > least && low < most) {
                Arrays.fill(moments, 0);
                double end = Math.min(high, most);
                double start = Math.max(low, least);
                while (start < end) {
                    double cut = Math.min(end, pieces.cutAfter(start));
                    integrate(step, pieces, start, cut, (low + high) / 2, 2 / (high - low));
                    start = cut;
                }
                for (int k = 0; k < ORDER; k++) {
                    row[panel * ORDER + k] = Vectors.dot(LAGRANGE[k], moments);
                }
            }
        }
    }

    /** Adds a piece to the moments. The panel's middle, as a move, and the scale give a move's position in it. */
    private void integrate(
            RecursionStep step, DensityPieces pieces, double start, double end, double centre, double scale) {
        double middle = (start + end) / 2;
        double half = (end - start) / 2;
        for (double point : pieces.singularities) {
            if (Math.abs(point - middle) < 2 * half && pieces.density(middle) > 0) {
                integrateNear(point, step, start, end, centre, scale);
                return;
            }
        }
        for (int q = 0; q < PLAIN.length; q++) {
            double move = middle + half * PLAIN[q];
            add((move - centre) * scale, half * PLAIN_WEIGHTS[q] * pieces.density(move));
        }
    }

    /** The density may be unbounded here. Integrate over the cube root of the distance, and put what is missed at the near end. */
    private void integrateNear(
            double point, RecursionStep step, double start, double end, double centre, double scale) {
        double first = Math.cbrt(start - point);
        double half = (Math.cbrt(end - point) - first) / 2;
        double missed = step.between(start, end);
        for (int q = 0; q < GRADED.length; q++) {
            double root = first + half * (1 + GRADED[q]);
            double move = point + root * root * root;
            double weight = half * GRADED_WEIGHTS[q] * 3 * root * root * step.density(move);
            if (Double.isFinite(weight)) {
                add((move - centre) * scale, weight);
                missed -= weight;
            }
        }
        add(((point <= start ? start : end) - centre) * scale, missed);
    }

    private void add(double position, double weight) {
        double term = weight;
        for (int k = 0; k < ORDER; k++) {
            moments[k] += term;
            term *= position;
        }
    }
}
