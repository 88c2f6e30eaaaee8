package io.shiftwatch.charts.modifiedewma;

import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.Whitening;
import java.util.Arrays;

/**
 * Recovers the noise of a MAX process, less its mean: {@code e(t) = Y(t) - level - sum(beta_j (x_j - centre_j)) +
 * sum(theta_i e(t-i))}. The state is the past noise, newest first.
 */
final class MaxFilter {
    final double level;
    final double[] beta;
    final double[] centres;
    final double[] theta;

    MaxFilter(double level, double[] beta, double[] centres, double[] theta) {
        this.level = level;
        this.beta = beta;
        this.centres = centres;
        this.theta = theta;
    }

    /** Returns the observation as it would have been with the exogenous variables at their centres. */
    double adjusted(double value, double[] exogenous) {
        double adjusted = value;
        for (int j = 0; j < beta.length; j++) {
            adjusted -= beta[j] * (exogenous[j] - centres[j]);
        }
        return adjusted;
    }

    /** Returns the next noise. That of an excluded sample, whose value is NaN, is taken to be its mean. */
    double noise(double[] past, double value, double[] exogenous) {
        double noise = adjusted(value, exogenous) - level;
        for (int i = theta.length - 1; i >= 0; i--) {
            noise += theta[i] * past[i];
            past[i] = i > 0 ? past[i - 1] : Double.isNaN(value) ? 0 : noise;
        }
        return noise;
    }

    /** Filters a series from the state {@code past}, and returns the noise of the samples that are not excluded. */
    double[] noise(double[] past, double[] values, double[][] rows) {
        double[] noise = new double[values.length];
        int count = 0;
        for (int t = 0; t < values.length; t++) {
            noise[count] = noise(past, values[t], rows[t]);
            count += Double.isNaN(values[t]) ? 0 : 1;
        }
        return Arrays.copyOf(noise, count);
    }

    /** Returns the filter as a monitor takes it. It adds the level back, so that limits are in the data's units. */
    Whitening from(double[] past, Spec<ProcessModel> residuals) {
        return new Whitening() {
            @Override
            public Spec<ProcessModel> residuals() {
                return residuals;
            }

            @Override
            public double[] start() {
                return past.clone();
            }

            @Override
            public double[] beforeBaseline() {
                return new double[past.length];
            }

            @Override
            public double next(double[] state, double value, double[] exogenous) {
                return level + noise(state, value, exogenous);
            }

            @Override
            public double adjusted(double value, double[] exogenous) {
                return MaxFilter.this.adjusted(value, exogenous);
            }
        };
    }
}
