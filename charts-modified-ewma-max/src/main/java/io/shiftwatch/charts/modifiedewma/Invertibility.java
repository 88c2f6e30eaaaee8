package io.shiftwatch.charts.modifiedewma;

import java.util.Arrays;

/**
 * The reflection coefficients of {@code 1 - sum(theta_i z^i)}. The moving average is invertible exactly when each lies
 * between -1 and 1: Monahan (1984), "A note on enforcing stationarity in autoregressive-moving average models".
 */
final class Invertibility {
    private Invertibility() {}

    /** Returns the theta that have these reflection coefficients. */
    static double[] theta(double[] reflections) {
        double[] theta = reflections.clone();
        for (int k = 1; k < theta.length; k++) {
            double[] shorter = Arrays.copyOf(theta, k);
            for (int i = 0; i < k; i++) {
                theta[i] = shorter[i] - reflections[k] * shorter[k - 1 - i];
            }
        }
        return theta;
    }

    /** Returns the largest size of a reflection coefficient, or some number from 1 up if theta is not invertible. */
    static double largestReflection(double[] theta) {
        double[] reduced = theta.clone();
        double largest = 0;
        for (int k = theta.length - 1; k >= 0 && largest < 1; k--) {
            double[] longer = reduced.clone();
            double reflection = longer[k];
            largest = Math.max(largest, Math.abs(reflection));
            for (int i = 0; i < k; i++) {
                reduced[i] = (longer[i] + reflection * longer[k - 1 - i]) / (1 - reflection * reflection);
            }
        }
        return largest;
    }
}
