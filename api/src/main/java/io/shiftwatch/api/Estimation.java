package io.shiftwatch.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a chart's in-control parameters are estimated: from how large a baseline, and by which
 * estimator of the standard deviation. The mean is estimated by the grand mean. Counts have only a
 * mean to estimate, so they ignore the estimator.
 */
public final class Estimation {
    private final int samples;
    private final int subgroupSize;
    private final Sigma sigma;

    private Estimation(int samples, int subgroupSize, Sigma sigma) {
        this.samples = samples;
        this.subgroupSize = subgroupSize;
        this.sigma = sigma;
    }

    /**
     * Describes a baseline.
     *
     * @param samples the number of samples in it, at least 2
     * @param subgroupSize the number of observations in each, 1 for single values
     * @throws ShiftwatchException if the estimator cannot work on such a baseline
     */
    public static Estimation of(int samples, int subgroupSize, Sigma sigma) {
        if (samples < 2) {
            throw ShiftwatchException.badInput("A baseline needs at least 2 samples, not " + samples + ".");
        }
        if (subgroupSize < 1) {
            throw ShiftwatchException.badInput("The subgroup size must be at least 1, not " + subgroupSize + ".");
        }
        if (sigma == Sigma.LANEY) {
            throw ShiftwatchException.badInput(
                    "Laney's limits take the scaled counts to be normal. For their run lengths, use the process normal with moving-range.");
        }
        if (sigma.needsSubgroups() && subgroupSize == 1) {
            throw ShiftwatchException.badInput("The " + sigma.id()
                    + " estimator needs subgroups of 2 or more. For single values use moving-range or sd.");
        }
        return new Estimation(samples, subgroupSize, sigma);
    }

    /** Returns the number of samples in the baseline, m. */
    public int samples() {
        return samples;
    }

    /** Returns the number of observations in each sample, n. */
    public int subgroupSize() {
        return subgroupSize;
    }

    /** Returns the estimator of the standard deviation. */
    public Sigma sigma() {
        return sigma;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Estimation that
                && samples == that.samples
                && subgroupSize == that.subgroupSize
                && sigma == that.sigma;
    }

    @Override
    public int hashCode() {
        return Objects.hash(samples, subgroupSize, sigma.id());
    }

    @Override
    public String toString() {
        return samples + (subgroupSize == 1 ? " single values" : " subgroups of " + subgroupSize);
    }
}
