package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.Limits;
import java.util.stream.DoubleStream;

/**
 * A double EWMA on standardised data. Its last two values carry all of its past:
 * {@code Z(t) = (2 - a - b) Z(t-1) - (1 - a)(1 - b) Z(t-2) + a b x(t)}, where a and b are the stages' weights.
 */
record TwoStages(double first, double second, double limitingVariance, LimitBand band, Limits limits) {
    /** Returns the weight of the newest sample. */
    double gain() {
        return first * second;
    }

    /** Returns the part of the next value that the last two decide. */
    double carry(double before, double last) {
        return (2 - first - second) * last - (1 - first) * (1 - second) * before;
    }

    /** Returns about how many samples the chart remembers. */
    double memory() {
        return 1 / Math.min(first, second);
    }

    /** Returns the sds that set the limits at the first samples, until they are within a share of the eventual one. */
    double[] earlySds(double share) {
        DoubleStream.Builder sds = DoubleStream.builder();
        double before = 0;
        double response = gain();
        double variance = response * response;
        while (limits == Limits.EXACT && variance < (1 - 2 * share) * limitingVariance) {
            sds.add(Math.sqrt(variance));
            double next = carry(before, response);
            before = response;
            response = next;
            variance += response * response;
        }
        return sds.build().toArray();
    }
}
