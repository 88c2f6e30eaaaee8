package io.shiftwatch.engines.exact;

import java.util.Arrays;
import java.util.List;

/**
 * A two-sided CUSUM, solved on the two axes of its state space. So long as the sums total at most {@code h + 2k}, one is
 * at zero whenever the other signals. Each sum's own distribution then evolves linearly, and the state {@code (u, l)} acts
 * as {@code (u, 0) + (0, l) - (0, 0)}. That holds for the whole run-length distribution, not only its mean, and turns a
 * problem in two dimensions into one of twice the size. The states are the upper nodes, the lower nodes, then the origin.
 */
final class PairModel implements Model {
    private final Problem upper;
    private final Problem lower;
    private final Grid upperGrid;
    private final Grid lowerGrid;
    private final int size;

    PairModel(Problem upper, Problem lower, Scheme scheme, int level) {
        this.upper = upper;
        this.lower = lower;
        this.upperGrid = scheme.grid(upper, upper.span(upper.rule().limits(), level), level);
        this.lowerGrid = scheme.grid(lower, lower.span(lower.rule().limits(), level), level);
        this.size = upperGrid.size() + lowerGrid.size() - 1;
    }

    /** Where one sum goes from one state; the last entry is its floor. */
    private static final class Half {
        final double[] row;
        final double exit;

        Half(Grid grid, Step step, double state) {
            row = new double[grid.size()];
            exit = grid.fill(step, state, row);
        }
    }

    @Override
    public Course fromStart() {
        Half up = new Half(upperGrid, upper.shifted(), upper.rule().start());
        Half down = new Half(lowerGrid, lower.shifted(), lower.rule().start());
        double[] mass = join(up, down);
        double first = Math.min(1, up.exit + down.exit);
        mass[size - 1] += 1 - first - Vectors.sum(mass);
        return new Course(List.of(0.0, first), mass, shifted(), 0);
    }

    @Override
    public Chain shifted() {
        return chain(upper.shifted(), lower.shifted());
    }

    @Override
    public Chain inControl() {
        return chain(upper.inControl(), lower.inControl());
    }

    @Override
    public boolean startsAtFloor() {
        return true;
    }

    private Chain chain(Step upStep, Step downStep) {
        Half upFromZero = new Half(upperGrid, upStep, 0);
        Half downFromZero = new Half(lowerGrid, downStep, 0);
        int uppers = upperGrid.nodes.length;
        double[][] rows = new double[size][];
        double[] exits = new double[size];
        for (int i = 0; i < size; i++) {
            Half up = i < uppers ? new Half(upperGrid, upStep, upperGrid.state(i)) : upFromZero;
            Half down = i < uppers ? downFromZero : new Half(lowerGrid, downStep, lowerGrid.state(i - uppers));
            rows[i] = join(up, down);
            exits[i] = up.exit + down.exit;
        }
        return new DenseChain(rows, exits);
    }

    private double[] join(Half up, Half down) {
        int uppers = up.row.length - 1;
        double[] row = Arrays.copyOf(up.row, size);
        System.arraycopy(down.row, 0, row, uppers, down.row.length);
        row[size - 1] += up.row[uppers] - 1;
        return row;
    }
}
