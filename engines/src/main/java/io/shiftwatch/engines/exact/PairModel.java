package io.shiftwatch.engines.exact;

import io.shiftwatch.api.Distribution;
import java.util.Arrays;

/**
 * A two-sided CUSUM, solved on the two axes of its state space. So long as the sums total at most {@code h + 2k}, one is
 * at zero whenever the other signals. Each sum's own distribution then evolves linearly, and the state {@code (u, l)} acts
 * as {@code (u, 0) + (0, l) - (0, 0)}. That holds for the whole run-length distribution, not only its mean, and turns a
 * problem in two dimensions into one of twice the size. The states are the upper nodes, the lower nodes, then the origin.
 */
final class PairModel extends GridModel {
    private final RecursionProblem upper;
    private final RecursionProblem lower;
    private final StateGrid upperGrid;
    private final StateGrid lowerGrid;
    private final int size;
    private double firstExit;

    PairModel(RecursionProblem upper, RecursionProblem lower, GridScheme scheme, int level) {
        this.upper = upper;
        this.lower = lower;
        this.upperGrid = scheme.grid(upper, upper.rule().limits(), level);
        this.lowerGrid = scheme.grid(lower, lower.rule().limits(), level);
        this.size = upperGrid.size() + lowerGrid.size() - 1;
    }

    @Override
    double[] first(boolean shifted) {
        double[] up = new double[upperGrid.size()];
        double[] down = new double[lowerGrid.size()];
        firstExit = Math.min(
                1,
                upperGrid.fill(upper.step(shifted), upper.rule().start(), up)
                        + lowerGrid.fill(lower.step(shifted), lower.rule().start(), down));
        double[] mass = join(up, down);
        mass[size - 1] += 1 - firstExit - Vectors.sum(mass);
        return mass;
    }

    @Override
    double firstExit() {
        return firstExit;
    }

    @Override
    double[] anyMass(int states) {
        double[] origin = new double[states];
        origin[states - 1] = 1;
        return origin;
    }

    @Override
    double[] through(Distribution data, int sample, double[] mass) {
        int uppers = upperGrid.size() - 1;
        double[] up = Arrays.copyOf(mass, uppers + 1);
        double[] down = Arrays.copyOfRange(mass, uppers, size);
        up[uppers] = Vectors.sum(down);
        down[down.length - 1] += 1 - up[uppers];
        return join(
                upperGrid.receive(new RecursionStep(upper.rule(), data), upperGrid, up),
                lowerGrid.receive(new RecursionStep(lower.rule(), data), lowerGrid, down));
    }

    @Override
    AbsorbingChain chain(boolean shifted) {
        double[][] ups = upperGrid.emptyRows();
        double[][] downs = lowerGrid.emptyRows();
        double[] upExits = upperGrid.fillAll(upper.step(shifted), ups);
        double[] downExits = lowerGrid.fillAll(lower.step(shifted), downs);
        int upZero = ups.length - 1;
        double[][] rows = new double[size][];
        double[] exits = new double[size];
        for (int i = 0; i < size; i++) {
            int up = Math.min(i, upZero);
            int down = i < upZero ? downs.length - 1 : i - upZero;
            rows[i] = join(ups[up], downs[down]);
            exits[i] = upExits[up] + downExits[down];
        }
        return new AbsorbingChain(rows, exits);
    }

    /** Joins where each sum lands; the last entry of each is its floor. */
    private double[] join(double[] up, double[] down) {
        int uppers = up.length - 1;
        double[] row = Arrays.copyOf(up, size);
        System.arraycopy(down, 0, row, uppers, down.length);
        row[size - 1] += up[uppers] - 1;
        return row;
    }
}
