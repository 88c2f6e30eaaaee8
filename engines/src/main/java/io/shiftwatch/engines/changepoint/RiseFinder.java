package io.shiftwatch.engines.changepoint;

import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds when a rise began: the start {@code k} with the highest {@link Likelihood}, which depends on the sum of
 * {@code size * deviation} and the sum of sizes from sample {@code k} to the latest. Negate the deviations to find a
 * fall.
 *
 * <p>Only the corners of the lower convex hull of the partial sums can ever be best, for normal data and for counts
 * alike (Romano, Eckley, Fearnhead and Rigaill, 2023, "Fast online changepoint detection via functional pruning CUSUM
 * statistics"). The hull is held as its edges: blocks of samples whose means are positive and rising. Each block has
 * its own sums, so no total grows with the stream and costs later samples their precision.
 *
 * <p>Noise leaves about {@code log n} blocks, but a smooth ramp leaves one a sample. The estimate is exact until there
 * are {@value #EXACT_BLOCKS}. Then neighbours that are short beside their age are joined, and the log-likelihood ratio
 * of the start found is at least that of the best divided by 1.05.
 */
final class RiseFinder {
    static final int EXACT_BLOCKS = 2048;

    /** A joined block weighs at most this share of all that follows it. */
    private static final double JOINED_SHARE = 0.05;

    private static final int FIRST_CAPACITY = 8;

    private final Likelihood likelihood;
    private double[] sums = new double[FIRST_CAPACITY];
    private double[] weights = new double[FIRST_CAPACITY];

    /** The very array of the sums, until a height differs from its deviation: there may be very many streams. */
    private double[] heights = sums;

    private long[] starts = new long[FIRST_CAPACITY];
    private @Nullable String[] labels = new String[FIRST_CAPACITY];
    private int blocks;

    RiseFinder(Likelihood likelihood) {
        this.likelihood = likelihood;
    }

    /** Takes the next sample: its finite deviation from the in-control mean, and its positive size. */
    void add(long index, @Nullable String label, double deviation, double size) {
        add(index, label, deviation, size, deviation);
    }

    /** Takes a sample that adds {@code height}, in place of its deviation, to the mean reported for a rise. */
    void add(long index, @Nullable String label, double deviation, double size, double height) {
        if (blocks == sums.length) {
            makeRoom();
        }
        if (height != deviation) {
            separateHeights();
        }
        double sum = deviation * size;
        double weight = size;
        double total = height * size;
        int last = blocks;
        while (last > 0 && sums[last - 1] * weight >= sum * weights[last - 1]) {
            // The block that is swallowed lets go of its label, which many streams together would feel.
            labels[last--] = null;
            sum += sums[last];
            weight += weights[last];
            total += heights[last];
        }
        if (sum <= 0) {
            // It has swallowed every other block, and any later start beats a start inside it.
            labels[last] = null;
            blocks = 0;
            return;
        }
        if (last == blocks) {
            starts[last] = index;
            labels[last] = label;
        }
        sums[last] = sum;
        weights[last] = weight;
        heights[last] = total;
        blocks = last + 1;
    }

    /** Returns the likeliest start, the latest among equals, unless no stretch up to now has a positive mean. */
    Optional<Change> likeliest() {
        int best = -1;
        double bestScore = -1;
        double bestMean = 0;
        double total = 0;
        double sum = 0;
        double weight = 0;
        for (int i = blocks - 1; i >= 0; i--) {
            sum += sums[i];
            weight += weights[i];
            total += heights[i];
            double score = likelihood.score(sum, weight);
            if (score > bestScore) {
                best = i;
                bestScore = score;
                bestMean = total / weight;
            }
        }
        return best < 0 ? Optional.empty() : Optional.of(new Change(starts[best], labels[best], bestMean));
    }

    /** Returns the score of the likeliest start, or 0 if there is none. */
    double bestScore() {
        double best = 0;
        double sum = 0;
        double weight = 0;
        for (int i = blocks - 1; i >= 0; i--) {
            sum += sums[i];
            weight += weights[i];
            best = Math.max(best, likelihood.score(sum, weight));
        }
        return best;
    }

    /** Forgets every sample so far. */
    void clear() {
        blocks = 0;
    }

    /** The capacity is saved too, since it decides when blocks are joined. */
    void save(TapeWriter out) {
        out.whole(sums.length).whole(blocks);
        for (int i = 0; i < blocks; i++) {
            out.number(sums[i])
                    .number(weights[i])
                    .number(heights[i])
                    .whole(starts[i])
                    .text(labels[i]);
        }
    }

    void restore(TapeReader in) {
        int capacity = in.upTo(64 * EXACT_BLOCKS);
        in.require(capacity >= FIRST_CAPACITY);
        resize(capacity);
        blocks = in.upTo(capacity);
        for (int i = 0; i < blocks; i++) {
            sums[i] = in.finite();
            weights[i] = in.finite();
            double height = in.finite();
            if (height != sums[i]) {
                separateHeights();
            }
            heights[i] = height;
            starts[i] = in.whole();
            labels[i] = in.label();
        }
    }

    int capacity() {
        return sums.length;
    }

    private void makeRoom() {
        if (blocks >= EXACT_BLOCKS) {
            joinOldBlocks();
        }
        // Joining leaves the age growing by 5% every two blocks, so with equal sizes it always frees an eighth.
        if (blocks > sums.length - sums.length / 8) {
            resize(2 * sums.length);
        }
    }

    private void resize(int capacity) {
        boolean shared = heights == sums;
        sums = Arrays.copyOf(sums, capacity);
        weights = Arrays.copyOf(weights, capacity);
        heights = shared ? sums : Arrays.copyOf(heights, capacity);
        starts = Arrays.copyOf(starts, capacity);
        labels = Arrays.copyOf(labels, capacity);
    }

    private void separateHeights() {
        if (heights == sums) {
            heights = sums.clone();
        }
    }

    private void joinOldBlocks() {
        separateHeights();
        int kept = blocks - 1;
        double age = 0;
        for (int i = blocks - 2; i >= 0; i--) {
            if (weights[i] + weights[kept] <= JOINED_SHARE * age) {
                sums[kept] += sums[i];
                weights[kept] += weights[i];
                heights[kept] += heights[i];
            } else {
                age += weights[kept];
                kept--;
                sums[kept] = sums[i];
                weights[kept] = weights[i];
                heights[kept] = heights[i];
            }
            starts[kept] = starts[i];
            labels[kept] = labels[i];
        }
        blocks -= kept;
        System.arraycopy(sums, kept, sums, 0, blocks);
        System.arraycopy(weights, kept, weights, 0, blocks);
        System.arraycopy(heights, kept, heights, 0, blocks);
        System.arraycopy(starts, kept, starts, 0, blocks);
        System.arraycopy(labels, kept, labels, 0, blocks);
    }
}
