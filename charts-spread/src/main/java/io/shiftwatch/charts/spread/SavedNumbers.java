package io.shiftwatch.charts.spread;

import java.util.Arrays;

/** Checks a run's saved state. */
final class SavedNumbers {
    private SavedNumbers() {}

    static void check(double[] state, int length) {
        if (state.length != length || !Arrays.stream(state).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("The state must be " + length + " finite numbers");
        }
    }
}
