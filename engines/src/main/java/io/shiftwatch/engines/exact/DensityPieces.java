package io.shiftwatch.engines.exact;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.GaussLegendre;
import java.util.Arrays;

/**
 * Where a step's density must be cut to be integrated, and where it need not. How smooth it is comes from holding
 * quadratures to its distribution function, so nothing is assumed of its family.
 */
final class DensityPieces {
    /** The width of a piece in the bulk, in standard deviations. */
    private static final double PIECE = 0.75;

    private static final double BULK = 6;

    /** A panel's own nodes may miss this much probability in all. Halving the panels makes it a thousandth. */
    private static final double SMOOTH_ENOUGH = 1e-7;

    /** A panel's own nodes lose under 1e-10 to a singularity this many of its widths from its middle. */
    private static final double CLEARANCE = 2.5;

    /** The moves outside which the density is known to be 0. */
    final double least;

    final double most;

    /** The breakpoints that are worse than a jump or a kink between two smooth pieces. */
    final double[] singularities;

    private final RecursionStep step;
    private final Distribution data;
    private final double perMove;
    private final double[] breakpoints;
    private final double[] cuts;
    private final double widestSmooth;

    DensityPieces(RecursionStep step) {
        this.step = step;
        this.data = step.data();
        this.perMove = 1 / step.rule().gain();
        this.breakpoints = step.breakpoints();
        int last = breakpoints.length - 1;
        this.least = last >= 0 && step.below(breakpoints[0]) == 0 ? breakpoints[0] : Double.NEGATIVE_INFINITY;
        this.most = last >= 0 && step.above(breakpoints[last]) == 0 ? breakpoints[last] : Double.POSITIVE_INFINITY;
        this.cuts = cuts(step, breakpoints);
        this.singularities = Arrays.stream(breakpoints).filter(this::isSingular).toArray();
        this.widestSmooth = widestSmooth();
    }

    /** The breakpoints, and marks that lie further apart in the tails. */
    private static double[] cuts(RecursionStep step, double[] breakpoints) {
        double[] marks = Arrays.copyOf(breakpoints, breakpoints.length + 200);
        int count = breakpoints.length;
        marks[count++] = step.drift();
        marks[count++] = Double.POSITIVE_INFINITY;
        for (double distance = PIECE; distance < 1e9; distance = Math.max(distance + PIECE, 1.3 * distance)) {
            marks[count++] = step.drift() - distance * step.spread();
            marks[count++] = step.drift() + distance * step.spread();
        }
        Arrays.sort(marks, 0, count);
        return Arrays.copyOf(marks, count);
    }

    private boolean isSingular(double point) {
        double before = point - PIECE * step.spread();
        double after = point + PIECE * step.spread();
        for (double other : breakpoints) {
            before = other < point ? Math.max(before, other) : before;
            after = other > point ? Math.min(after, other) : after;
        }
        return !(miss(8, before, point) + miss(8, point, after) <= 1e-13 * step.between(before, after));
    }

    private double widestSmooth() {
        for (double width = 2 * PIECE; width > PIECE / 4; width /= 2) {
            double missed = 0;
            for (double start = -BULK; start < BULK; start += width) {
                double low = step.drift() + start * step.spread();
                double high = low + width * step.spread();
                missed += isClear(low, high) ? miss(PanelGrid.ORDER, low, high) : 0;
            }
            if (missed <= SMOOTH_ENOUGH) {
                return width * step.spread();
            }
        }
        return 0;
    }

    /** Returns the error of a Gauss rule with so many nodes in the probability between two moves. */
    private double miss(int size, double low, double high) {
        double[] moves = Vectors.movedTo(GaussLegendre.of(size).nodes(), low, high);
        double[] weights = GaussLegendre.of(size).weights();
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += weights[i] * density(moves[i]);
        }
        return Math.abs(sum * (high - low) / 2 - step.between(low, high));
    }

    private boolean isClear(double low, double high) {
        for (double point : breakpoints) {
            if (point > low && point < high) {
                return false;
            }
        }
        for (double point : singularities) {
            if (Math.abs(point - (low + high) / 2) < CLEARANCE * (high - low)) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether a panel between two moves can be integrated on its own nodes. */
    boolean isSmoothBetween(double low, double high) {
        return high - low <= widestSmooth && isClear(low, high);
    }

    /** Returns the first cut beyond a move. */
    double cutAfter(double move) {
        int found = Arrays.binarySearch(cuts, move);
        int index = found < 0 ? -found - 1 : found;
        while (cuts[index] <= move) {
            index++;
        }
        return cuts[index];
    }

    /** As {@link RecursionStep#density}, without its divisions. */
    double density(double move) {
        return data.density(move * perMove) * Math.abs(perMove);
    }
}
