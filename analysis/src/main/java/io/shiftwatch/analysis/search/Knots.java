package io.shiftwatch.analysis.search;

import java.util.Collection;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Chooses where a piece may begin. In a short series that is anywhere. In a long one it is on an even grid, and wherever
 * the windows on the two sides differ most, for windows of every fourth power in width.
 */
final class Knots {
    private static final int EVERY_POINT = 400;
    private static final int FEWEST = 240;
    private static final int MOST = 2000;
    private static final int POINTS_A_KNOT = 400;

    private record Peak(int place, double height) {}

    private Knots() {}

    /** Returns rising places, from 0 to the length. */
    static int[] of(Points points) {
        int n = points.length();
        if (n <= EVERY_POINT) {
            return IntStream.rangeClosed(0, n).toArray();
        }
        int half = Math.max(n > MOST ? FEWEST : EVERY_POINT, Math.min(MOST, n / POINTS_A_KNOT)) / 2;
        IntStream.Builder knots = IntStream.builder();
        IntStream.rangeClosed(0, half).forEach(i -> knots.add((int) ((long) i * n / half)));
        double[] weights = new double[n + 1];
        double[] sums = new double[n + 1];
        for (int i = 0; i < n; i++) {
            weights[i + 1] = weights[i] + points.weights[i];
            sums[i + 1] = sums[i] + points.weights[i] * (points.values[i] - points.values[0]);
        }
        int[] widths = IntStream.iterate(4, width -> width <= n / 4, width -> 4 * width)
                .toArray();
        int left = half;
        // Wide windows have few peaks, and leave the rest of their share to the narrow ones.
        for (int k = widths.length - 1; k >= 0; k--) {
            Collection<Peak> peaks = peaks(weights, sums, widths[k], left / (k + 1));
            peaks.forEach(peak -> knots.add(peak.place()));
            left -= peaks.size();
        }
        return knots.build().sorted().distinct().toArray();
    }

    /** Returns the highest peaks, of which no two lie within a window's width. */
    private static Collection<Peak> peaks(double[] weights, double[] sums, int width, int most) {
        PriorityQueue<Peak> highest = new PriorityQueue<>(Comparator.comparingDouble(Peak::height));
        int best = width;
        double height = 0;
        int last = sums.length - 1 - width;
        for (int i = width; i <= last; i++) {
            double before = weights[i] - weights[i - width];
            double after = weights[i + width] - weights[i];
            double difference = (sums[i + width] - sums[i]) * before - (sums[i] - sums[i - width]) * after;
            double gain = difference * difference / (before * after * (before + after));
            if (gain > height) {
                best = i;
                height = gain;
            }
            if (i - best >= width || i == last) {
                if (highest.size() < most || height > highest.element().height()) {
                    highest.add(new Peak(best, height));
                }
                if (highest.size() > most) {
                    highest.remove();
                }
                best = i;
                height = 0;
            }
        }
        return highest;
    }
}
