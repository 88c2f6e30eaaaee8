package io.shiftwatch.engines.baseline;

import io.shiftwatch.api.Estimation;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sigma;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * An estimator of the standard deviation of one observation, prepared for baselines of one layout. Each is unbiased
 * for independent normal values. Immutable, and allocates nothing in use, so simulations can share it.
 */
@Internal
public final class Spread {
    private final Sigma sigma;
    private final int[] sizes;
    private final int total;
    /** What each sample's range, or its distance from the one before, adds to the estimate. */
    private final double[] weights;

    private final double c4;

    private Spread(Sigma sigma, int[] sizes) {
        this.sigma = sigma;
        this.sizes = sizes;
        this.total = Arrays.stream(sizes).sum();
        if (sigma.needsSubgroups() && total == sizes.length) {
            throw ShiftwatchException.badInput("The " + sigma.id() + " estimator measures the spread within subgroups,"
                    + " but each baseline sample is a single value. Use moving-range or sd, or form subgroups.");
        }
        this.c4 = Unbiasing.c4(sigma == Sigma.POOLED ? total - sizes.length + 1 : total);
        this.weights = new double[sizes.length];
        if (sigma == Sigma.RANGE) {
            long ranges = Arrays.stream(sizes).filter(size -> size > 1).count();
            Map<Integer, Double> d2 = new HashMap<>();
            Arrays.setAll(weights, i -> sizes[i] == 1 ? 0 : 1 / (ranges * d2.computeIfAbsent(sizes[i], Unbiasing::d2)));
        } else if (sigma == Sigma.MOVING_RANGE) {
            for (int i = 1; i < sizes.length; i++) {
                weights[i] = Math.sqrt(Math.PI / 2 / (1.0 / sizes[i] + 1.0 / sizes[i - 1])) / (sizes.length - 1);
            }
        }
    }

    /** Prepares for two or more samples of these sizes, and refuses as bad input an estimator that cannot apply. */
    public static Spread of(Sigma sigma, int[] sizes) {
        return new Spread(sigma, sizes.clone());
    }

    /** Prepares for samples of one size. */
    public static Spread of(Estimation estimation) {
        int[] sizes = new int[estimation.samples()];
        Arrays.fill(sizes, estimation.subgroupSize());
        return new Spread(estimation.sigma(), sizes);
    }

    /** Returns the grand mean of a baseline whose observations are laid out sample after sample. */
    public double mean(double[] values) {
        return values[0] + offset(values, 0, total);
    }

    /** Returns the estimate from a baseline whose observations are laid out sample after sample. */
    public double sd(double[] values) {
        if (sigma == Sigma.SD) {
            return Math.sqrt(squares(values, 0, total) / (total - 1)) / c4;
        }
        double sum = 0;
        double previous = 0;
        int from = 0;
        for (int i = 0; i < sizes.length; i++) {
            int to = from + sizes[i];
            if (sigma == Sigma.POOLED) {
                sum += squares(values, from, to);
            } else if (sigma == Sigma.RANGE) {
                sum += weights[i] * range(values, from, to);
            } else {
                double mean = offset(values, from, to);
                sum += weights[i] * Math.abs(mean - previous);
                previous = mean;
            }
            from = to;
        }
        return sigma == Sigma.POOLED ? Math.sqrt(sum / (total - sizes.length)) / c4 : sum;
    }

    /** A mean less the first value of all, which keeps the digits of data that vary little around a large level. */
    private static double offset(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i] - values[0];
        }
        return sum / (to - from);
    }

    private static double squares(double[] values, int from, int to) {
        double mean = offset(values, from, to);
        double sum = 0;
        for (int i = from; i < to; i++) {
            double deviation = values[i] - values[0] - mean;
            sum += deviation * deviation;
        }
        return sum;
    }

    private static double range(double[] values, int from, int to) {
        double least = values[from];
        double most = least;
        for (int i = from + 1; i < to; i++) {
            least = Math.min(least, values[i]);
            most = Math.max(most, values[i]);
        }
        return most - least;
    }
}
