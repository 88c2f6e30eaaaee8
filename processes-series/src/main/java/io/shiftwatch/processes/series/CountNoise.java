package io.shiftwatch.processes.series;

import java.util.stream.DoubleStream;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * Poisson counts, or negative binomial ones where they vary more. A count's score is the mean of the normal values that
 * share its chance, so no chart is more easily set off by the scores than by those values.
 *
 * @param dispersion the variance over the mean, in a sample whose spread times the root of its size is 1
 * @param poisson whether the variance is the mean at every size
 * @param floor the least rate that is expected, whatever a season's waves say
 */
record CountNoise(double dispersion, boolean poisson, double floor, double freedom) implements Noise {
    /** From this variance on, counts are as good as continuous. */
    private static final double SMOOTH = 400;

    private double ratio(Forecaster sample) {
        return poisson ? 1 : Math.max(1, dispersion * sample.spread * sample.spread * sample.size);
    }

    @Override
    public double score(double value, double centre, Forecaster sample) {
        return ofCount(
                        Math.max(0, Math.rint(value * sample.size)),
                        Math.max(floor, centre) * sample.size,
                        ratio(sample))
                + Math.min(0, value * sample.size);
    }

    private static double ofCount(double count, double mean, double ratio) {
        if (mean * ratio > SMOOTH && mean > 50 * ratio) {
            // The cube root of Wilson and Hilferty (1931), for a gamma distribution of the same skewness.
            double skewness = (2 * ratio - 1) / Math.sqrt(mean * ratio);
            return 6 / skewness * (Math.cbrt(1 + skewness * (count - mean) / Math.sqrt(mean * ratio) / 2) - 1)
                    + skewness / 6;
        }
        return count > mean
                ? Stats.meanScore(tail(count, mean, ratio, true), tail(count - 1, mean, ratio, true))
                : -Stats.meanScore(tail(count - 1, mean, ratio, false), tail(count, mean, ratio, false));
    }

    /** Returns the chance of more than a count, or of no more. */
    private static double tail(double count, double mean, double ratio, boolean above) {
        if (count < 0) {
            return above ? 1 : 0;
        }
        if (ratio < 1.001) {
            return above ? RegularizedGamma.P.value(count + 1, mean) : RegularizedGamma.Q.value(count + 1, mean);
        }
        double successes = mean / (ratio - 1);
        return above
                ? RegularizedBeta.complement(1 / ratio, successes, count + 1)
                : RegularizedBeta.value(1 / ratio, successes, count + 1);
    }

    /** Goes straight from one count's score to the next. Below that of 0, it gives a rate below 0, which no count reaches. */
    @Override
    public double value(double score, double centre, Forecaster sample) {
        double mean = Math.max(floor, centre) * sample.size;
        double ratio = ratio(sample);
        double low = 0;
        double high = Math.ceil(mean + 4 * Math.sqrt(mean * ratio));
        while (high < 1e15 && ofCount(high, mean, ratio) < score) {
            low = high;
            high *= 2;
        }
        while (high - low > Math.max(1, 1e-9 * high)) {
            double middle = Math.floor((low + high) / 2);
            if (ofCount(middle, mean, ratio) < score) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double below = ofCount(low, mean, ratio);
        return (low + (high - low) * (score - below) / Math.max(1e-9, ofCount(high, mean, ratio) - below))
                / sample.size;
    }

    @Override
    public double rareScore(double chance) {
        return NormalNoise.rareScore(chance, freedom);
    }

    @Override
    public void save(DoubleStream.Builder out) {
        out.add(2).add(dispersion).add(poisson ? 1 : 0).add(floor).add(freedom);
    }
}
