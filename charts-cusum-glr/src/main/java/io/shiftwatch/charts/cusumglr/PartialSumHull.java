package io.shiftwatch.charts.cusumglr;

import java.util.Arrays;

/**
 * The rising edges of the lower convex hull of the partial sums, oldest first. An edge is a stretch of samples with its
 * own sum and weight, and each has a higher mean than the one before. No total since the first sample is kept, so an
 * old stream is as precise as a new one.
 */
final class PartialSumHull implements RiseSearch {
    static final int MOST_EDGES = 2048;

    /** Thinning lengthens the best stretch by at most this factor, so its statistic falls by at most the root of it. */
    private static final double STRETCH = 1.04;

    private double[] sums = new double[32];
    private double[] weights = new double[32];
    /** At i, the total of the ratios of the edges before i. By Cauchy-Schwarz, they add no more than that to a ratio. */
    private double[] bounds = new double[33];

    private int edges;

    @Override
    public void add(double sum, double weight) {
        double edgeSum = sum;
        double edgeWeight = weight;
        int kept = edges;
        while (kept > 0 && edgeSum * weights[kept - 1] <= sums[kept - 1] * edgeWeight) {
            kept--;
            edgeSum += sums[kept];
            edgeWeight += weights[kept];
        }
        edges = kept;
        if (edgeSum > 0) {
            push(edgeSum, edgeWeight);
            if (edges >= MOST_EDGES) {
                thin();
            }
        }
    }

    private void push(double sum, double weight) {
        if (edges == sums.length) {
            sums = Arrays.copyOf(sums, 2 * edges);
            weights = Arrays.copyOf(weights, 2 * edges);
            bounds = Arrays.copyOf(bounds, 2 * edges + 1);
        }
        sums[edges] = sum;
        weights[edges] = weight;
        bounds[edges + 1] = bounds[edges] + RiseSearch.ratio(sum, weight);
        edges++;
    }

    /** Merges neighbours that are light beside all that came after them. What is left grows as the log of the weight. */
    private void thin() {
        int end = edges;
        int merged = end - 1;
        double newer = 0;
        for (int i = end - 2; i >= 0; i--) {
            if (weights[merged] + weights[i] <= (STRETCH - 1) * newer) {
                sums[merged] += sums[i];
                weights[merged] += weights[i];
            } else {
                newer += weights[merged];
                merged--;
                sums[merged] = sums[i];
                weights[merged] = weights[i];
            }
        }
        edges = 0;
        for (int i = merged; i < end; i++) {
            push(sums[i], weights[i]);
        }
    }

    @Override
    public double best() {
        double best = 0;
        double sum = 0;
        double weight = 0;
        for (int i = edges - 1; i >= 0; i--) {
            sum += sums[i];
            weight += weights[i];
            best = Math.max(best, RiseSearch.ratio(sum, weight));
        }
        return best;
    }

    @Override
    public boolean mayReach(double ratio) {
        return bounds[edges] >= ratio;
    }

    @Override
    public void clear() {
        edges = 0;
    }

    @Override
    public double[] save() {
        double[] state = Arrays.copyOf(sums, 2 * edges);
        System.arraycopy(weights, 0, state, edges, edges);
        return state;
    }

    @Override
    public void load(double[] state) {
        RiseSearch.requireState(state.length % 2 == 0 && Arrays.stream(state).allMatch(number -> number > 0));
        int count = state.length / 2;
        for (int i = 0; i < count; i++) {
            push(state[i], state[count + i]);
        }
    }
}
