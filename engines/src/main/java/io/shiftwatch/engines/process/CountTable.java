package io.shiftwatch.engines.process;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/**
 * Draws counts by inverting their distribution with a guide table: Chen and Asau (1974), "On generating random variates
 * from an empirical distribution". Unlike Commons RNG's, it draws with integers alone, which is several times as fast.
 */
final class CountTable implements DiscreteSampler {
    private static final int UNIFORM_BITS = 53;
    private static final int GUIDE_BITS = 10;
    private static final double NEGLIGIBLE = 1e-18;

    private final UniformRandomProvider bits;
    /** For each count, the largest uniform number that gives it or less. */
    private final long[] tops;
    /** The least count that a uniform number with these leading bits can give. */
    private final int[] guide = new int[1 << GUIDE_BITS];

    /** Takes the probabilities of 0, 1, 2 and so on, and scales them to add up to 1. */
    CountTable(UniformRandomProvider bits, double[] probabilities) {
        this.bits = bits;
        double[] totals = probabilities.clone();
        for (int count = 1; count < totals.length; count++) {
            totals[count] += totals[count - 1];
        }
        double total = totals[totals.length - 1];
        this.tops = Arrays.stream(totals)
                .mapToLong(part -> (long) Math.scalb(part / total, UNIFORM_BITS))
                .toArray();
        for (int cell = 1; cell < guide.length; cell++) {
            guide[cell] = search(guide[cell - 1], (long) cell << (UNIFORM_BITS - GUIDE_BITS));
        }
    }

    /**
     * Tables a distribution with one peak, as far out as a uniform number can tell.
     *
     * @param near a count at or near the peak
     * @param ratio gives {@code P(k + 1) / P(k)}
     */
    static DiscreteSampler around(UniformRandomProvider bits, int near, IntToDoubleFunction ratio) {
        int least = near;
        double weight = 1;
        while (least > 0 && weight > NEGLIGIBLE) {
            weight /= ratio.applyAsDouble(--least);
        }
        DoubleStream.Builder weights = DoubleStream.builder();
        for (int count = least; count <= near || weight > NEGLIGIBLE; count++) {
            weights.add(weight);
            weight *= ratio.applyAsDouble(count);
        }
        CountTable table = new CountTable(bits, weights.build().toArray());
        int first = least;
        return () -> first + table.sample();
    }

    @Override
    public int sample() {
        long random = bits.nextLong();
        return search(guide[(int) (random >>> (Long.SIZE - GUIDE_BITS))], random >>> (Long.SIZE - UNIFORM_BITS));
    }

    /** Ends at the last count at the latest, whose top is above every uniform number. */
    private int search(int least, long uniform) {
        int count = least;
        while (tops[count] < uniform) {
            count++;
        }
        return count;
    }
}
