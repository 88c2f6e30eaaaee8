package io.shiftwatch.engines.changepoint;

import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The past of a stream in at most {@value #BLOCKS} blocks of consecutive samples: single ones at the newest end, and
 * longer ones with age. A block keeps the highest and lowest sum from any of its samples to its end. Those bound the
 * likelihood of every start inside it, so a search can take in a start too many, but never miss one.
 */
final class History {
    static final int BLOCKS = 24;

    /** Thinning frees between this many blocks and twice as many, so that it is needed only every few samples. */
    private static final int LEAST_FREED = 4;

    private static final double LEAST_SHARE = 1.0 / 64;
    private static final double SHARE_STEP = 1.125;

    // A block's numbers lie side by side. Sums are of size * deviation, and the weight is the sum of sizes.
    private static final int START = 0;
    private static final int WEIGHT = 1;
    private static final int SUM = 2;
    private static final int HIGHEST = 3;
    private static final int LOWEST = 4;
    private static final int WIDTH = 5;

    private final double[] cells = new double[BLOCKS * WIDTH];
    private final @Nullable String[] labels = new String[BLOCKS];
    private int blocks;
    private double leastSize = Double.MAX_VALUE;

    /** A joined block's length is at most this times its age times the number of binary digits in its age. */
    private double share = LEAST_SHARE;

    /** Takes the next sample. Nothing before sample {@code needed} will be asked for again. */
    void add(long index, @Nullable String label, double deviation, double size, long needed) {
        if (blocks == BLOCKS) {
            makeRoom(index, needed);
        }
        int at = blocks * WIDTH;
        double sum = deviation * size;
        cells[at + START] = (double) index;
        cells[at + WEIGHT] = size;
        cells[at + SUM] = sum;
        cells[at + HIGHEST] = sum;
        cells[at + LOWEST] = sum;
        labels[blocks++] = label;
        if (size < leastSize) {
            leastSize = size;
        }
    }

    /**
     * Widens a range to take in every start from sample {@code since} on that may score {@code least} or more.
     *
     * @param sign 1 for a rise and -1 for a fall
     */
    ChangeRange widen(
            ChangeRange range, Likelihood likelihood, int sign, double least, long since, @Nullable String sinceLabel) {
        int oldest = -1;
        int newest = -1;
        double sum = 0;
        double weight = 0;
        for (int i = blocks - 1; i >= 0 && (i == blocks - 1 || start(i + 1) > since); i--) {
            int at = i * WIDTH;
            double most = sign * (sum + cells[at + (sign > 0 ? HIGHEST : LOWEST)]);
            double lightest = weight + (isSingle(i) ? cells[at + WEIGHT] : leastSize);
            if (least <= 0 || (most > 0 && likelihood.score(most, lightest) >= least)) {
                oldest = i;
                if (newest < 0) {
                    // Only a block's first label is kept, so the next block's start stands for this one's end.
                    newest = isSingle(i) ? i : i + 1;
                }
            }
            sum += cells[at + SUM];
            weight += cells[at + WEIGHT];
        }
        if (oldest < 0) {
            return range;
        }
        long first = Math.max(start(oldest), since);
        String firstLabel = first == since ? sinceLabel : labels[oldest];
        return new ChangeRange(
                Math.min(first, range.first()),
                first < range.first() ? firstLabel : range.firstLabel(),
                Math.max(start(newest), range.last()),
                start(newest) > range.last() ? labels[newest] : range.lastLabel());
    }

    void save(TapeWriter out) {
        out.number(leastSize).number(share).numbers(Arrays.copyOf(cells, blocks * WIDTH));
        for (int i = 0; i < blocks; i++) {
            out.text(labels[i]);
        }
    }

    /** Refuses a block that begins after sample {@code latest}, since one without an age could never be joined. */
    void restore(TapeReader in, long latest) {
        leastSize = in.finite();
        share = in.finite();
        double[] saved = in.finites();
        in.require(share >= LEAST_SHARE && saved.length <= cells.length && saved.length % WIDTH == 0);
        System.arraycopy(saved, 0, cells, 0, saved.length);
        blocks = saved.length / WIDTH;
        for (int i = 0; i < blocks; i++) {
            in.require(start(i) > (i == 0 ? 0 : start(i - 1))
                    && start(i) <= latest
                    && start(i) == cells[i * WIDTH + START]);
            labels[i] = in.label();
        }
    }

    private long start(int block) {
        return (long) cells[block * WIDTH + START];
    }

    private boolean isSingle(int block) {
        return block == blocks - 1 || start(block + 1) == start(block) + 1;
    }

    private void makeRoom(long next, long needed) {
        int stale = 0;
        while (stale < blocks - 1 && start(stale + 1) <= needed) {
            stale++;
        }
        dropOldest(stale);
        // Once the share reaches 2 all the blocks but a few join, so this ends.
        for (boolean again = false; blocks > BLOCKS - LEAST_FREED; again = true) {
            if (again) {
                share *= SHARE_STEP;
            }
            join(next);
        }
        if (blocks < BLOCKS - 2 * LEAST_FREED) {
            share = Math.max(LEAST_SHARE, share / SHARE_STEP);
        }
    }

    private void join(long next) {
        double now = (double) next;
        int kept = blocks - 1;
        // The newest block stays single. Each pass of the outer loop makes one block, held in locals until it is whole.
        for (int i = blocks - 2; i >= 0; ) {
            double end = cells[kept * WIDTH + START];
            double age = now - end;
            double longest = share * age * (Math.getExponent(age) + 1);
            int from = i * WIDTH;
            double weight = cells[from + WEIGHT];
            double sum = cells[from + SUM];
            double highest = cells[from + HIGHEST];
            double lowest = cells[from + LOWEST];
            for (; i > 0 && end - cells[from - WIDTH + START] <= longest; i--) {
                from -= WIDTH;
                highest = Math.max(highest, sum + cells[from + HIGHEST]);
                lowest = Math.min(lowest, sum + cells[from + LOWEST]);
                sum += cells[from + SUM];
                weight += cells[from + WEIGHT];
            }
            if (--kept != i) {
                int to = kept * WIDTH;
                cells[to + START] = cells[from + START];
                cells[to + WEIGHT] = weight;
                cells[to + SUM] = sum;
                cells[to + HIGHEST] = highest;
                cells[to + LOWEST] = lowest;
                labels[kept] = labels[i];
            }
            i--;
        }
        dropOldest(kept);
    }

    private void dropOldest(int count) {
        if (count > 0) {
            blocks -= count;
            System.arraycopy(cells, count * WIDTH, cells, 0, blocks * WIDTH);
            System.arraycopy(labels, count, labels, 0, blocks);
        }
    }
}
