package io.shiftwatch.analysis.search;

import java.util.Arrays;

/** Finds the values that stand far from their neighbours, alone or in pairs, so that no piece is spent on them. */
public final class Spikes {
    /** In standard deviations. */
    private static final double FAR = 4;

    private static final int WINDOW = 5;

    private Spikes() {}

    /** Returns the points with each spike replaced by the median of the five around it. That median leaves a step sharp. */
    public static Points removed(Points points) {
        int n = points.length();
        double[] steps = new double[n - 1];
        Arrays.setAll(
                steps,
                i -> (points.value(i + 1) - points.value(i))
                        / Math.sqrt(1 / points.weight(i) + 1 / points.weight(i + 1)));
        double far = FAR * Ranks.robustSd(steps);
        return points.withValues(points.each(i -> {
            int start = Math.max(0, Math.min(i - WINDOW / 2, n - WINDOW));
            double near = median(points.values, start);
            return Math.abs(points.value(i) - near) * Math.sqrt(points.weight(i)) > far && !continues(points, i, far)
                    ? near
                    : points.value(i);
        }));
    }

    /** At either end, a steep line leaves the median behind without being a spike. */
    private static boolean continues(Points points, int i, double far) {
        int inward = i < WINDOW / 2 ? 1 : i >= points.length() - WINDOW / 2 ? -1 : 0;
        return inward != 0
                && Math.abs(points.value(i) - 3 * points.value(i + 2 * inward) + 2 * points.value(i + 3 * inward))
                                * Math.sqrt(points.weight(i))
                        < far;
    }

    private static double median(double[] values, int start) {
        double low =
                Math.max(Math.min(values[start], values[start + 1]), Math.min(values[start + 2], values[start + 3]));
        double high =
                Math.min(Math.max(values[start], values[start + 1]), Math.max(values[start + 2], values[start + 3]));
        return Math.max(Math.min(low, high), Math.min(Math.max(low, high), values[start + 4]));
    }
}
