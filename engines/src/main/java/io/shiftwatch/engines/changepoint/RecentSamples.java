package io.shiftwatch.engines.changepoint;

import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The labels and deviations of the latest few samples, by which a cause that spans them is dated and sized. */
public final class RecentSamples {
    private static final int KEPT = 32;

    private final Labels labels = new Labels(KEPT);
    private final double[] deviations = new double[KEPT];
    private long first;
    private long latest;

    /** Takes the next sample. Indices rise by one. */
    public void add(long index, @Nullable String label, double deviation) {
        first = first == 0 ? index : first;
        latest = index;
        labels.set(slot(index), label);
        deviations[slot(index)] = deviation;
    }

    private static int slot(long index) {
        return (int) (index % KEPT);
    }

    /** Returns the start of the latest so many samples. One that is no longer kept has no label, and the mean of those that are. */
    public Change last(long samples) {
        long start = Math.max(first, latest - samples + 1);
        long kept = Math.max(start, latest - KEPT + 1);
        double mean = LongStream.rangeClosed(kept, latest)
                .mapToDouble(index -> deviations[slot(index)])
                .average()
                .orElseThrow();
        return new Change(start, kept == start ? labels.get(slot(start)) : null, mean);
    }

    /** Writes all that it remembers. */
    public void save(TapeWriter out) {
        out.whole(first).whole(latest);
        for (int i = 0; i < KEPT; i++) {
            out.number(deviations[i]).text(labels.get(i));
        }
    }

    /** Takes over, while new, what another saved. */
    public void restore(TapeReader in) {
        first = in.whole();
        latest = in.whole();
        in.require(first <= latest);
        for (int i = 0; i < KEPT; i++) {
            deviations[i] = in.finite();
            labels.set(i, in.label());
        }
    }
}
