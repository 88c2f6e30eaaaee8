package io.shiftwatch.charts.gwmapoisson;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Weights by age, tabulated for a {@link Convolution}. They must be smooth in the age from one block on. Immutable. */
final class AgeWeights {
    /** Enough for 2^53 samples, which no stream reaches. */
    private static final int MOST_LEVELS = 48;

    /** The weights within a block, by age. */
    final double[] recent = new double[ChebyshevNodes.BLOCK];
    /** From the samples of one block to those of the next. */
    final SmallMatrix adjacent;
    /** At each level, from the nodes of a block to those of the block two later. */
    final SmallMatrix[] twoApart;
    /** The same, for the block three later. */
    final SmallMatrix[] threeApart;

    /** Tabulates weights that are negligible from the age {@code reach} on. */
    AgeWeights(DoubleUnaryOperator weight, double reach) {
        double[] near = new double[2 * ChebyshevNodes.BLOCK];
        Arrays.setAll(near, weight::applyAsDouble);
        System.arraycopy(near, 0, recent, 0, ChebyshevNodes.BLOCK);
        adjacent = new SmallMatrix(
                ChebyshevNodes.BLOCK,
                ChebyshevNodes.BLOCK,
                (later, earlier) -> near[ChebyshevNodes.BLOCK + later - earlier]);
        twoApart = new SmallMatrix[levels(reach)];
        threeApart = new SmallMatrix[twoApart.length];
        Arrays.setAll(twoApart, level -> between(weight, level, 2));
        Arrays.setAll(threeApart, level -> between(weight, level, 3));
    }

    /** Returns the sum of the weights over all whole ages. */
    static double total(DoubleUnaryOperator weight, double reach) {
        double total = IntStream.range(0, ChebyshevNodes.BLOCK)
                .mapToDouble(weight::applyAsDouble)
                .sum();
        double[] ones = new double[ChebyshevNodes.BLOCK];
        Arrays.fill(ones, 1);
        double[] shares = new double[ChebyshevNodes.COUNT];
        ChebyshevNodes.FROM_SAMPLES.addProduct(ones, shares);
        for (int level = 0; level < levels(reach); level++) {
            // The block of the ages from size to 2 size - 1.
            double size = size(level);
            for (int node = 0; node < ChebyshevNodes.COUNT; node++) {
                total += shares[node] * weight.applyAsDouble(size * (1.5 + ChebyshevNodes.place(node) / 2) - 0.5);
            }
            double[] halves = shares;
            shares = new double[ChebyshevNodes.COUNT];
            ChebyshevNodes.FROM_FIRST_HALF.addProduct(halves, shares);
            ChebyshevNodes.FROM_SECOND_HALF.addProduct(halves, shares);
        }
        return total;
    }

    private static int levels(double reach) {
        int levels = 1;
        while (levels < MOST_LEVELS && size(levels) < reach) {
            levels++;
        }
        return levels;
    }

    private static double size(int level) {
        return Math.scalb((double) ChebyshevNodes.BLOCK, level);
    }

    private static SmallMatrix between(DoubleUnaryOperator weight, int level, int blocks) {
        double size = size(level);
        return new SmallMatrix(
                ChebyshevNodes.COUNT,
                ChebyshevNodes.COUNT,
                (later, earlier) -> weight.applyAsDouble(
                        size * (blocks + (ChebyshevNodes.place(later) - ChebyshevNodes.place(earlier)) / 2)));
    }
}
