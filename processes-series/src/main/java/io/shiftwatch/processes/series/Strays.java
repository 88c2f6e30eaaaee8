package io.shiftwatch.processes.series;

import java.util.Arrays;

/** The samples that lie far from their neighbours or from all others. Seasons and dependence are fitted without them. */
final class Strays {
    private static final double FROM_NEIGHBOURS = 4.5;
    private static final double FROM_ALL = 8;

    /** More than this share of far values are a second state of the process. */
    private static final double MOST_FROM_ALL = 0.03;

    private final double[] values;
    private final Samples samples;

    /** For each stray, the value that it was compared with, and otherwise NaN. */
    private final double[] usual;

    Strays(double[] values, Samples samples) {
        this.values = values;
        this.samples = samples;
        this.usual = samples.each(i -> Double.NaN);
        if (values.length < 5) {
            return;
        }
        double median = Stats.median(values);
        double far = FROM_ALL * Stats.robustSd(Stats.map(values, value -> value - median));
        boolean few = Arrays.stream(values)
                        .filter(value -> Math.abs(value - median) > far)
                        .count()
                <= MOST_FROM_ALL * values.length;
        double[] near = samples.each(this::middleOfNeighbours);
        double apart = FROM_NEIGHBOURS * Stats.robustSd(samples.each(i -> values[i] - near[i]));
        Arrays.setAll(
                usual,
                i -> few && Math.abs(values[i] - median) > far
                        ? median
                        : Math.abs(values[i] - near[i]) > apart ? near[i] : Double.NaN);
    }

    /** Returns the median of the four nearest other samples. */
    private double middleOfNeighbours(int sample) {
        int first = Math.max(0, Math.min(sample - 2, values.length - 5));
        double a = values[first + (first >= sample ? 1 : 0)];
        double b = values[first + (first + 1 >= sample ? 2 : 1)];
        double c = values[first + (first + 2 >= sample ? 3 : 2)];
        double d = values[first + (first + 3 >= sample ? 4 : 3)];
        return (Math.max(Math.min(a, b), Math.min(c, d)) + Math.min(Math.max(a, b), Math.max(c, d))) / 2;
    }

    /** Returns the values with NaN for each stray. */
    double[] removed() {
        return samples.each(i -> Double.isNaN(usual[i]) ? values[i] : Double.NaN);
    }

    /** Returns the values with each stray pulled in as far as the third most distant, which leaves any that recur. */
    double[] tamed() {
        double[] distances = Stats.present(samples.each(i -> Math.abs(values[i] - usual[i])));
        Arrays.sort(distances);
        double most = distances.length < 3 ? 0 : distances[distances.length - 3];
        return samples.each(i ->
                Double.isNaN(usual[i]) ? values[i] : Math.max(usual[i] - most, Math.min(usual[i] + most, values[i])));
    }

    /** As {@link #removed()}, but a stray stays if the same place in the nearest cycles of a season is like it. */
    double[] removedUnlessEvery(double period) {
        return samples.each(i -> Double.isNaN(usual[i]) || recurs(i, period) ? values[i] : Double.NaN);
    }

    private boolean recurs(int sample, double period) {
        int alike = 0;
        int seen = 0;
        for (int cycles : new int[] {-2, -1, 1, 2}) {
            int other = samples.at(samples.position(sample) + cycles * period);
            if (other >= 0) {
                seen++;
                alike +=
                        Math.abs(values[other] - values[sample]) < Math.abs(values[sample] - usual[sample]) / 2 ? 1 : 0;
            }
        }
        return alike > 0 && 2 * alike >= seen;
    }
}
