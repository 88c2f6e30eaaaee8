package io.shiftwatch.charts.cusumglr;

import java.util.Arrays;

/**
 * The search over a sliding window. Samples come in blocks as long as the window. The block being filled has a
 * {@link PartialSumHull}. When it is full, one backward pass links each of its samples to the next corner of the hull that begins
 * there, so the corners still in the window can be walked from wherever the window begins.
 *
 * <p>Both blocks share the arrays: the new one overwrites the samples that leave the window.
 */
final class WindowedHull implements RiseSearch {
    private static final int FIRST_CAPACITY = 1024;

    private final int window;
    private final PartialSumHull recent = new PartialSumHull();
    private double[] sums = {};
    private double[] weights = {};
    // For the full block: the edge that begins at each sample, where it ends, and the totals up to the block's end.
    private double[] edgeSums = {};
    private double[] edgeWeights = {};
    private int[] edgeEnds = {};
    private double[] tailSums = {};
    private double[] tailWeights = {};

    private boolean hasFullBlock;
    private int filled;
    private double recentSum;
    private double recentWeight;

    WindowedHull(int window) {
        this.window = window;
        reserve(Math.min(window, FIRST_CAPACITY));
    }

    private void reserve(int capacity) {
        sums = Arrays.copyOf(sums, capacity);
        weights = Arrays.copyOf(weights, capacity);
        if (capacity == window) {
            edgeSums = new double[window];
            edgeWeights = new double[window];
            edgeEnds = new int[window];
            tailSums = new double[window + 1];
            tailWeights = new double[window + 1];
        }
    }

    @Override
    public void add(double sum, double weight) {
        if (filled == sums.length) {
            reserve(Math.min(window, 2 * filled));
        }
        sums[filled] = sum;
        weights[filled] = weight;
        filled++;
        recent.add(sum, weight);
        recentSum += sum;
        recentWeight += weight;
        if (filled == window) {
            linkBlock();
            clear();
            hasFullBlock = true;
        }
    }

    private void linkBlock() {
        for (int i = window - 1; i >= 0; i--) {
            double sum = sums[i];
            double weight = weights[i];
            tailSums[i] = tailSums[i + 1] + sum;
            tailWeights[i] = tailWeights[i + 1] + weight;
            int end = i + 1;
            while (end < window && edgeSums[end] * weight <= sum * edgeWeights[end]) {
                sum += edgeSums[end];
                weight += edgeWeights[end];
                end = edgeEnds[end];
            }
            edgeSums[i] = sum;
            edgeWeights[i] = weight;
            edgeEnds[i] = end;
        }
    }

    private double bestFromFullBlock() {
        double best = 0;
        for (int i = hasFullBlock ? filled : window; i < window; i = edgeEnds[i]) {
            double sum = tailSums[i] + recentSum;
            // The sign of the sum is kept, so that a falling stretch never wins.
            best = Math.max(best, sum * (Math.abs(sum) / (tailWeights[i] + recentWeight)));
        }
        return best;
    }

    @Override
    public double best() {
        return Math.max(recent.best(), bestFromFullBlock());
    }

    @Override
    public boolean mayReach(double ratio) {
        return recent.mayReach(ratio) || bestFromFullBlock() >= ratio;
    }

    @Override
    public void clear() {
        hasFullBlock = false;
        filled = 0;
        recent.clear();
        recentSum = 0;
        recentWeight = 0;
    }

    /** Returns how much of the new block is filled, then the sums and the weights as they lie in the arrays. */
    @Override
    public double[] save() {
        int count = hasFullBlock ? window : filled;
        double[] state = new double[1 + 2 * count];
        state[0] = filled;
        System.arraycopy(sums, 0, state, 1, count);
        System.arraycopy(weights, 0, state, 1 + count, count);
        return state;
    }

    @Override
    public void load(double[] state) {
        int count = state.length / 2;
        RiseSearch.requireState(state.length % 2 == 1 && count <= window);
        int newest = (int) state[0];
        RiseSearch.requireState(newest == state[0]
                && (count == window ? newest >= 0 && newest < window : newest == count)
                && Arrays.stream(state, 1 + count, state.length).allMatch(weight -> weight > 0));
        // A full block is replayed whole; its first part is then replayed again, as the new block.
        int steps = count == window ? window + newest : count;
        for (int step = 0; step < steps; step++) {
            add(state[1 + step % window], state[1 + count + step % window]);
        }
    }
}
