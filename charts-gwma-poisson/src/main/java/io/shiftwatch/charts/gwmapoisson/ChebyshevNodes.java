package io.shiftwatch.charts.gwmapoisson;

import java.util.stream.IntStream;

/**
 * The Chebyshev nodes that stand for a block of samples, and the interpolations between a block, its samples and its
 * halves. A block spans -1 to 1. These numbers give saved states their meaning, so they cannot change.
 */
final class ChebyshevNodes {
    /** The samples in a block of level 0. Each level doubles it. */
    static final int BLOCK = 32;

    static final int COUNT = 16;

    private static final double[] PLACES = IntStream.range(0, COUNT)
            .mapToDouble(node -> -StrictMath.cos(Math.PI * (node + 0.5) / COUNT))
            .toArray();

    static final SmallMatrix FROM_SAMPLES =
            new SmallMatrix(COUNT, BLOCK, (node, sample) -> basis(node, samplePlace(sample)));
    static final SmallMatrix TO_SAMPLES =
            new SmallMatrix(BLOCK, COUNT, (sample, node) -> basis(node, samplePlace(sample)));
    static final SmallMatrix FROM_FIRST_HALF =
            new SmallMatrix(COUNT, COUNT, (node, half) -> basis(node, (place(half) - 1) / 2));
    static final SmallMatrix FROM_SECOND_HALF =
            new SmallMatrix(COUNT, COUNT, (node, half) -> basis(node, (place(half) + 1) / 2));
    static final SmallMatrix TO_FIRST_HALF =
            new SmallMatrix(COUNT, COUNT, (half, node) -> basis(node, (place(half) - 1) / 2));
    static final SmallMatrix TO_SECOND_HALF =
            new SmallMatrix(COUNT, COUNT, (half, node) -> basis(node, (place(half) + 1) / 2));

    private ChebyshevNodes() {}

    static double place(int node) {
        return PLACES[node];
    }

    static double samplePlace(int sample) {
        return (2.0 * sample + 1) / BLOCK - 1;
    }

    /** Returns the polynomial that is 1 at a node and 0 at the others. */
    private static double basis(int node, double place) {
        double product = 1;
        for (int other = 0; other < COUNT; other++) {
            if (other != node) {
                product *= (place - PLACES[other]) / (PLACES[node] - PLACES[other]);
            }
        }
        return product;
    }
}
