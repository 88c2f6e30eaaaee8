package io.shiftwatch.engines.baseline;

import io.shiftwatch.api.Coefficient;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ShiftwatchException;
import java.util.Optional;

/**
 * How many times as much a baseline's counts vary as their process says: the mean moving range of their standardized
 * values, over d2(2). Laney (2002), "Improved control charts for attributes".
 */
record LaneyFactor(double value, int samples) {
    /** Beyond this skewness, limits at 3 sd are passed over half as often again as those of normal data. */
    private static final double MOST_SKEWNESS = 0.4;

    /** The variance of the estimate for normal values, times the number of ranges. */
    private static final double VARIANCE = 0.826;

    static LaneyFactor of(double[] rates, double[] sizes, InControl own) {
        double ranges = 0;
        for (int i = 1; i < rates.length; i++) {
            ranges += Math.abs(own.standardize(rates[i], sizes[i]) - own.standardize(rates[i - 1], sizes[i - 1]));
        }
        double factor = ranges / (rates.length - 1) * Math.sqrt(Math.PI) / 2;
        if (factor < 1e-9) {
            throw ShiftwatchException.badInput(
                    "The baseline's " + rates.length + " rates are all the same, so Laney's factor is 0."
                            + " Use a longer baseline, or leave out the sigma.");
        }
        return new LaneyFactor(factor, rates.length);
    }

    Coefficient coefficient() {
        return Coefficient.estimated("laney-factor", value, value * Math.sqrt(VARIANCE / (samples - 1)));
    }

    /**
     * Says so if the counts are too few to be taken for normal. They are judged by the skewness of negative binomial
     * counts with their variance.
     *
     * @param rarer the mean of a typical sample's count, or of its other items if those are fewer
     */
    Optional<Concern> skew(double rarer) {
        double dispersion = value * value;
        return Math.max(1, 2 * dispersion - 1) / Math.sqrt(dispersion * rarer) <= MOST_SKEWNESS
                ? Optional.empty()
                : Optional.of(
                        new Concern(
                                Concern.Kind.FEW_COUNTS,
                                "Laney's limits take the counts to be normal, but with about "
                                        + Numbers.significant(rarer, 2)
                                        + " to a sample they are skewed, so false alarms may come more often than stated."
                                        + " Use larger samples, or leave out --sigma; for events in clusters, use --process negative-binomial."));
    }
}
