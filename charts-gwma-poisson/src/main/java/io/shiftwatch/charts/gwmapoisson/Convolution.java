package io.shiftwatch.charts.gwmapoisson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The sum of a stream's values, each times a {@link AgeWeights}'s weight for its age, in constant time a value on average.
 *
 * <p>The current block of values and the one before are summed term by term. Older values lie in blocks that double in
 * size with their age. Seen from a block or more away the weights are nearly a polynomial, so a few {@link ChebyshevNodes} can
 * stand for a whole block. This is the fast multipole method in one dimension, run forward in time: Fong and Darve
 * (2009), "The black-box fast multipole method". Each number is built afresh from whole blocks, so rounding does not
 * accumulate along the stream.
 */
final class Convolution {
    private final AgeWeights kernel;
    /** The values of the current block, oldest first. */
    private final double[] block = new double[ChebyshevNodes.BLOCK];
    /** What all earlier blocks add to the sum at each place in the current one. */
    private final double[] carried = new double[ChebyshevNodes.BLOCK];

    private final BlocksOfSize[] levels;
    private long count;

    /** The blocks of one size, as numbers at their nodes. */
    private static final class BlocksOfSize {
        static final int PARTS = 4;

        double[] last = new double[ChebyshevNodes.COUNT];
        double[] secondLast = new double[ChebyshevNodes.COUNT];
        double[] thirdLast = new double[ChebyshevNodes.COUNT];
        /** What the blocks before the last add to the sum, over the current block. */
        final double[] distant = new double[ChebyshevNodes.COUNT];

        /** Ages the blocks by one, and returns the newest, cleared. */
        double[] open() {
            double[] free = thirdLast;
            thirdLast = secondLast;
            secondLast = last;
            last = free;
            Arrays.fill(free, 0);
            return free;
        }

        double[] part(int index) {
            return switch (index) {
                case 0 -> last;
                case 1 -> secondLast;
                case 2 -> thirdLast;
                default -> distant;
            };
        }
    }

    Convolution(AgeWeights kernel) {
        this.kernel = kernel;
        this.levels = new BlocksOfSize[kernel.twoApart.length];
        Arrays.setAll(levels, level -> new BlocksOfSize());
    }

    /** Takes the newest value and returns the sum. */
    double add(double value) {
        int place = (int) count & (ChebyshevNodes.BLOCK - 1);
        double[] values = block;
        double[] weights = kernel.recent;
        values[place] = value;
        // Two sums, so that an addition need not wait for the one before.
        double even = carried[place];
        double odd = 0;
        int age = 0;
        for (; age < place; age += 2) {
            even += weights[age] * values[place - age];
            odd += weights[age + 1] * values[place - age - 1];
        }
        if (age == place) {
            even += weights[age] * values[0];
        }
        count++;
        if (place == ChebyshevNodes.BLOCK - 1) {
            closeBlock(count / ChebyshevNodes.BLOCK);
        }
        return even + odd;
    }

    /** Works out what is carried into the next block, whose number from 0 is given. */
    private void closeBlock(long next) {
        int top = Math.min(Long.numberOfTrailingZeros(next), levels.length - 1);
        ChebyshevNodes.FROM_SAMPLES.addProduct(block, levels[0].open());
        for (int level = 1; level <= top; level++) {
            double[] whole = levels[level].open();
            ChebyshevNodes.FROM_FIRST_HALF.addProduct(levels[level - 1].secondLast, whole);
            ChebyshevNodes.FROM_SECOND_HALF.addProduct(levels[level - 1].last, whole);
        }
        for (int level = top; level >= 0; level--) {
            gatherDistant(level, next >> level);
        }
        Arrays.fill(carried, 0);
        ChebyshevNodes.TO_SAMPLES.addProduct(levels[0].distant, carried);
        kernel.adjacent.addProduct(block, carried);
    }

    /** A block inherits all but its parent's neighbour from the level above, and adds the halves of that neighbour. */
    private void gatherDistant(int index, long number) {
        if (number < 2) {
            return;
        }
        BlocksOfSize level = levels[index];
        boolean second = (number & 1) == 1;
        Arrays.fill(level.distant, 0);
        if (index + 1 < levels.length) {
            SmallMatrix toHalf = second ? ChebyshevNodes.TO_SECOND_HALF : ChebyshevNodes.TO_FIRST_HALF;
            toHalf.addProduct(levels[index + 1].distant, level.distant);
        }
        kernel.twoApart[index].addProduct(level.secondLast, level.distant);
        if (second) {
            kernel.threeApart[index].addProduct(level.thirdLast, level.distant);
        }
    }

    private int levelsInUse(long values) {
        return Math.min(levels.length, Long.SIZE - Long.numberOfLeadingZeros(values / ChebyshevNodes.BLOCK));
    }

    void reset() {
        for (int level = 0; level < levelsInUse(count); level++) {
            for (int part = 0; part < BlocksOfSize.PARTS; part++) {
                Arrays.fill(levels[level].part(part), 0);
            }
        }
        Arrays.fill(block, 0);
        Arrays.fill(carried, 0);
        count = 0;
    }

    /** Returns the count of values, then the block, what is carried, and the parts of each level in use. */
    double[] save() {
        return Stream.concat(Stream.of(new double[] {(double) count}), arraysInUse().stream())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** Returns the length of a saved state that begins with this count, and refuses a count that cannot be one. */
    int savedLength(double savedCount) {
        CountAverage.requireState(savedCount >= 0 && savedCount <= 0x1p53 && savedCount == Math.rint(savedCount));
        return 1
                + 2 * ChebyshevNodes.BLOCK
                + BlocksOfSize.PARTS * ChebyshevNodes.COUNT * levelsInUse((long) savedCount);
    }

    /** Continues from a state of the right length that begins at an index. */
    void restore(double[] state, int from) {
        reset();
        count = (long) state[from];
        int at = from + 1;
        for (double[] array : arraysInUse()) {
            System.arraycopy(state, at, array, 0, array.length);
            at += array.length;
        }
    }

    private List<double[]> arraysInUse() {
        List<double[]> arrays = new ArrayList<>(List.of(block, carried));
        for (int level = 0; level < levelsInUse(count); level++) {
            for (int part = 0; part < BlocksOfSize.PARTS; part++) {
                arrays.add(levels[level].part(part));
            }
        }
        return arrays;
    }
}
