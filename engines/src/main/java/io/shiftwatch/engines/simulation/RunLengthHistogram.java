package io.shiftwatch.engines.simulation;

import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import java.util.Arrays;

/** Counts run lengths in little memory: exactly below 32768, and to 15 binary digits above. */
final class RunLengthHistogram {
    private static final int BITS = 14;

    /** Fewer runs than this beyond a quantile say too little about it. */
    private static final int FEWEST_BEYOND = 5;

    private int[] counts = new int[1024];
    private long total;

    void add(int length) {
        int dropped = Math.max(0, 31 - Integer.numberOfLeadingZeros(length) - BITS);
        int bin = (dropped << BITS) + (length >> dropped);
        if (bin >= counts.length) {
            counts = Arrays.copyOf(counts, 2 * bin);
        }
        counts[bin]++;
        total++;
    }

    /** Returns a quantile. Its error is a quarter of the span of the ranks within two standard errors. */
    Estimate quantile(double probability) {
        double rank = probability * total;
        if (Math.min(rank, total - rank) < FEWEST_BEYOND) {
            return Estimate.unknown(ErrorKind.STANDARD_ERROR);
        }
        double reach = 2 * Math.sqrt(rank * (1 - probability));
        int bin = binAt(rank);
        double span = least(binAt(rank + reach) + 1) - 1 - least(binAt(rank - reach));
        return Estimate.simulated(Math.floor((least(bin) + least(bin + 1) - 1) / 2), span / 4);
    }

    private int binAt(double rank) {
        long wanted = Math.max(1, Math.min(total, (long) Math.ceil(rank)));
        int bin = 0;
        for (long seen = counts[0]; seen < wanted; seen += counts[bin]) {
            bin++;
        }
        return bin;
    }

    private static double least(int bin) {
        int dropped = Math.max(0, (bin >> BITS) - 1);
        return Math.scalb((double) (bin - (dropped << BITS)), dropped);
    }
}
