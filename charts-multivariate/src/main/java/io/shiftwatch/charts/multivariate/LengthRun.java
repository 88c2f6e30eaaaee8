package io.shiftwatch.charts.multivariate;

import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.VectorRun;
import java.util.Arrays;

/** A run whose state is one vector, and whose statistic rises with that vector's length. */
abstract class LengthRun implements VectorRun, ScoredRun {
    /** Further than any stream of samples within 1e100 can take an entry, and near enough to keep its square finite. */
    private static final double LARGEST_ENTRY = 1e130;

    private final double[] state;
    private final double limit;
    private double statistic;

    LengthRun(int variables, double limit) {
        this.state = new double[variables];
        this.limit = limit;
    }

    /** Takes a sample into the state. */
    abstract void move(double[] state, double[] vector);

    /** Returns the statistic of a state with this squared length. */
    abstract double measure(double squaredLength);

    @Override
    public final Signal update(double[] vector) {
        if (vector.length != state.length) {
            throw ShiftwatchException.badInput(
                    "The chart watches " + state.length + " variables, but the sample has " + vector.length + ".");
        }
        move(state, vector);
        statistic = measure(Vectors.dot(state, state));
        return statistic >= limit ? Signal.CHANGED : Signal.NONE;
    }

    @Override
    public final double statistic() {
        return statistic;
    }

    @Override
    public final double score() {
        return statistic;
    }

    @Override
    public final double lowerLimit() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public final double upperLimit() {
        return limit;
    }

    @Override
    public final void reset() {
        Arrays.fill(state, 0);
        statistic = 0;
    }

    @Override
    public final double[] save() {
        return state.clone();
    }

    @Override
    public final void restore(double[] saved) {
        if (saved.length != state.length || !Arrays.stream(saved).allMatch(x -> Math.abs(x) <= LARGEST_ENTRY)) {
            throw new IllegalArgumentException(
                    "The state must be a finite number for each of " + state.length + " variables.");
        }
        System.arraycopy(saved, 0, state, 0, state.length);
        statistic = measure(Vectors.dot(state, state));
    }
}
