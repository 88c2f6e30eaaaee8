package io.shiftwatch.charts.gewma;

import java.util.stream.IntStream;

/**
 * Where the interpolated chart keeps its filters, and how it reads between them. A standardized EWMA is analytic in
 * {@code u = -log(-log(1 - r))}, which is nearly {@code log k}, so equally spaced nodes in u give it to high order.
 * Cell c lies between nodes c + 7 and c + 8, and uses the polynomial through nodes c to c + 15.
 */
final class WeightGrid {
    /** The nodes that one polynomial passes through. */
    static final int STENCIL = 16;

    /** The nodes of a stencil before its cell's left one. */
    static final int LEAD = STENCIL / 2 - 1;

    /** In its cell, a polynomial's second derivative is at most this times the stencil's largest second difference. */
    static final double CURVATURE = 2.5;

    /** The largest k: more samples than any stream has. */
    static final long LONGEST = 1_000_000_000_000_000L;

    private static final double STEP = 0.2;

    /** The left end of cell 0, just below k = 2. The filter for k = 1 is the sample itself. */
    private static final double ORIGIN = 0.36;

    private static final int CELLS = (int) position(LONGEST) + 1;

    private static final long[] FIRST = IntStream.rangeClosed(0, CELLS)
            .mapToLong(cell -> (long) Math.ceil(1 / weight(cell + LEAD)))
            .toArray();

    private static final FilterWeights WEIGHTS = new FilterWeights(
            IntStream.range(0, CELLS + STENCIL).mapToDouble(WeightGrid::weight).toArray());

    /** The barycentric weights of equally spaced nodes: binomial coefficients of alternating sign. */
    private static final double[] BARYCENTRIC = new double[STENCIL];

    static {
        BARYCENTRIC[0] = 1;
        for (int i = 1; i < STENCIL; i++) {
            BARYCENTRIC[i] = -BARYCENTRIC[i - 1] * (STENCIL - i) / i;
        }
    }

    private WeightGrid() {}

    /** Returns a node's EWMA weight. Saved states depend on it, so it is the same on every machine. */
    static double weight(int node) {
        return -StrictMath.expm1(-StrictMath.exp(-ORIGIN - (node - LEAD) * STEP));
    }

    /** Returns filters at the nodes, with those that the first cells need in use. */
    static EwmaBank filters(int cells) {
        return new EwmaBank(WEIGHTS, CELLS + STENCIL, cells + STENCIL - 1);
    }

    /** Returns where k lies, in cells from the origin. */
    static double position(long k) {
        return (-Math.log(-Math.log1p(-1.0 / (double) k)) - ORIGIN) / STEP;
    }

    /** Bounds the distance in cells between two values of k, without logarithms: du/dk is below {@code 1 / (k - 1)}. */
    static double widthAtMost(long low, long high) {
        return (double) (high - low) / ((double) (low - 1) * STEP);
    }

    /** Returns the least k at or after a cell's left end. */
    static long first(int cell) {
        return FIRST[cell];
    }

    /** Returns how many cells it takes to cover everything up to k. */
    static int cellsFor(long k) {
        int cells = 1;
        while (FIRST[cells] <= k) {
            cells++;
        }
        return cells;
    }

    /** Evaluates a cell's polynomial through the values at the nodes. */
    static double interpolate(double[] values, int cell, double position) {
        double offset = position - cell + LEAD;
        double above = 0;
        double below = 0;
        for (int i = 0; i < STENCIL; i++) {
            double distance = offset - i;
            if (distance == 0) {
                return values[cell + i];
            }
            double term = BARYCENTRIC[i] / distance;
            above += term * values[cell + i];
            below += term;
        }
        return above / below;
    }
}
