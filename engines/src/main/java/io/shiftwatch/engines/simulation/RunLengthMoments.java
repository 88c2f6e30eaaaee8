package io.shiftwatch.engines.simulation;

import io.shiftwatch.api.Estimate;

/** The mean and standard deviation of counts of samples, from their powers about the first. */
final class RunLengthMoments {
    private long count;
    private double origin;
    private double first;
    private double second;
    private double third;
    private double fourth;

    /** Returns a mean with its error. Runs that all agree may still hide a rare exception, so it is never 0. */
    static Estimate mean(double mean, double variance, long runs) {
        return Estimate.simulated(mean, Math.max(1.0 / runs, Math.sqrt(Math.max(0, variance) / (runs - 1))));
    }

    void add(long length) {
        if (count++ == 0) {
            origin = (double) length;
        }
        double distance = length - origin;
        double square = distance * distance;
        first += distance;
        second += square;
        third += square * distance;
        fourth += square * square;
    }

    long count() {
        return count;
    }

    Estimate mean() {
        return mean(origin + first / count, variance(), count);
    }

    /** Returns the standard deviation s, whose own variance is about {@code (m4 - s^4) / (4 n s^2)}. */
    Estimate sd() {
        double variance = variance();
        if (variance <= 0) {
            return Estimate.simulated(0, 1 / Math.sqrt((double) count));
        }
        double m = first / count;
        double central = (fourth - 4 * m * third + 6 * m * m * second) / count - 3 * m * m * m * m;
        return Estimate.simulated(
                Math.sqrt(variance * count / (count - 1)),
                Math.sqrt(Math.max(0, central - variance * variance) / (4 * variance * count)));
    }

    private double variance() {
        return second / count - (first / count) * (first / count);
    }
}
