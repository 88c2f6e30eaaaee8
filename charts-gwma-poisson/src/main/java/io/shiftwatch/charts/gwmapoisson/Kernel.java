package io.shiftwatch.charts.gwmapoisson;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Weights by age, tabulated for a {@link Convolution}. They must be smooth in the age from one block on. Immutable. */
final class Kernel {
    /** Enough for 2^53 samples, which no stream reaches. */
    private static final int MOST_LEVELS = 48;

    /** The weights within a block, by age. */
    final double[] recent = new double[Nodes.BLOCK];
    /** From the samples of one block to those of the next. */
    final Matrix adjacent;
    /** At each level, from the nodes of a block to those of the block two later. */
    final Matrix[] twoApart;
    /** The same, for the block three later. */
    final Matrix[] threeApart;

    /** Tabulates weights that are negligible from the age {@code reach} on. */
    Kernel(DoubleUnaryOperator weight, double reach) {
        double[] near = new double[2 * Nodes.BLOCK];
        Arrays.setAll(near, weight::applyAsDouble);
        System.arraycopy(near, 0, recent, 0, Nodes.BLOCK);
        adjacent = new Matrix(Nodes.BLOCK, Nodes.BLOCK, (later, earlier) -> near[Nodes.BLOCK + later - earlier]);
        twoApart = new Matrix[levels(reach)];
        threeApart = new Matrix[twoApart.length];
        Arrays.setAll(twoApart, level -> between(weight, level, 2));
        Arrays.setAll(threeApart, level -> between(weight, level, 3));
    }

    /** Returns the sum of the weights over all whole ages. */
    static double total(DoubleUnaryOperator weight, double reach) {
        double total = IntStream.range(0, Nodes.BLOCK)
                .mapToDouble(weight::applyAsDouble)
                .sum();
        double[] ones = new double[Nodes.BLOCK];
        Arrays.fill(ones, 1);
        double[] shares = new double[Nodes.COUNT];
        Nodes.FROM_SAMPLES.addProduct(ones, shares);
        for (int level = 0; level < levels(reach); level++) {
            // The block of the ages from size to 2 size - 1.
            double size = size(level);
            for (int node = 0; node < Nodes.COUNT; node++) {
                total += shares[node] * weight.applyAsDouble(size * (1.5 + Nodes.place(node) / 2) - 0.5);
            }
            double[] halves = shares;
            shares = new double[Nodes.COUNT];
            Nodes.FROM_FIRST_HALF.addProduct(halves, shares);
            Nodes.FROM_SECOND_HALF.addProduct(halves, shares);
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
        return Math.scalb((double) Nodes.BLOCK, level);
    }

    private static Matrix between(DoubleUnaryOperator weight, int level, int blocks) {
        double size = size(level);
        return new Matrix(
                Nodes.COUNT,
                Nodes.COUNT,
                (later, earlier) ->
                        weight.applyAsDouble(size * (blocks + (Nodes.place(later) - Nodes.place(earlier)) / 2)));
    }
}
